import { InputError } from '../../tree/input-error.ts';

/** The input holds no tree at all, not even a broken one. */
export class NoTreesError extends InputError {
  /** It is ordinary text, which a parser could take. */
  readonly prose: boolean;

  constructor(message: string, prose: boolean) {
    super(message);
    this.prose = prose;
  }
}
