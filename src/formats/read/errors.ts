import { InputError } from '../../base/input-error.ts';

const EXPECTED =
  'Stemma expects text with bracketed trees, such as (S (NP (NNS Dogs)) (VP (VBP bark))), ' +
  'a parser’s k-best list, or structures as JSON, XML or CoNLL-U.';

const DAMAGES = {
  cut: 'is cut short or damaged: it cannot be unpacked to its end',
  checksum: 'is damaged: its checksum is wrong, so no text from it can be trusted',
  garbled: 'is damaged: it cannot be unpacked, and no text from it can be trusted',
};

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

/** An archive fails its own checks. */
export class DamagedError extends InputError {
  /** Nothing was found wrong but that it ends too soon. */
  readonly cut: boolean;

  constructor(file: string, fault: 'cut' | 'checksum' | 'garbled') {
    super(`${file} ${DAMAGES[fault]}.`);
    this.cut = fault === 'cut';
  }
}
