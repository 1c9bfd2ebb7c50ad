/** The tags whose words EVALB drops under COLLINS.prm. */
export const EVALB_PUNCTUATION: ReadonlySet<string> = new Set([',', ':', '.', '``', "''"]);

/** The tags whose words UAS, BDS and BAS leave out. */
export const TDS_PUNCTUATION: ReadonlySet<string> = new Set([
  ...EVALB_PUNCTUATION,
  '-LRB-',
  '-RRB-',
]);
