import { InputError } from '../../base/input-error.ts';

const EXPECTED =
  'Stemma expects text with bracketed trees, such as (S (NP (NNS Dogs)) (VP (VBP bark))), ' +
  'a parser’s k-best list, or structures as JSON, XML or CoNLL-U.';

/** The input holds no tree at all, not even a broken one. */
export class NoTreesError extends InputError {
  /** It is ordinary text, which a parser could take. */
  readonly prose: boolean;

  /** `finding` follows the file's name: "is empty". */
  constructor(file: string, finding: string, prose = false) {
    super(`${file} ${finding}. ${EXPECTED}`);
    this.prose = prose;
  }
}

/** The bytes stop making sense part-way. What came before is sound. */
export class DamagedError extends InputError {}
