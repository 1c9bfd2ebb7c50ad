/** A parser's score as the file gave it. */
export interface ParserScore {
  /** Not finite for a probability of zero. */
  readonly value: number;
  /** `log2` is BLLIP's. A probability is already turned into its natural logarithm. */
  readonly scale: 'log2' | 'natural' | 'probability' | 'unknown';
}

export const NUMBER = String.raw`[-+−]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|[iI]nf(?:inity)?|NaN|nan)`;
export const IS_NUMBER = new RegExp(`^${NUMBER}$`);
const SCORE_NAME = /^(?!.*(rerank|problem)).*(score|prob|likelihood|logp)|^p$/;
const NAMED = new RegExp(
  String.raw`\b([a-z_2 ]{0,12}?(?:score|prob(?:ability)?|likelihood|logp)|p)['"]?(?:\s*[=:]\s*['"]?|\s+(?=[-−]))(${NUMBER})`,
  'gi',
);

const BERKELEY = new RegExp(
  String.raw`^(?=.*(?:sentenceL|maxRule))(?:(${NUMBER}),\s+)?(?:sentenceLikelihood \S+\s*)?(?:maxRuleScore (${NUMBER}))?$`,
);
/** After BLLIP's reranker the parser's score is the second. Collins's parser prints `PROB`. */
const LAST_OF_LINE = new RegExp(
  String.raw`^(?:${NUMBER}|PROB \d+)\s+(${NUMBER})(?:(?<=^PROB.*) \d+)?$`,
);

const isProbability = ({ value }: ParserScore): boolean => value > 0 && value <= 1;
const numberOf = (text: string): number => Number(text.replace('−', '-'));

/** The exponent is taken apart, as a long sentence's probability is too small for a number. */
function logOf(probability: string): number {
  const [mantissa, exponent = '0'] = probability.toLowerCase().split('e');
  return Math.log(numberOf(mantissa)) + Number(exponent) * Math.LN10;
}

/** The score that a field or column of this name holds, or null if it is not a score's name. */
export function scoreNamed(name: string, number: string): ParserScore | null {
  const key = name.toLowerCase();
  if (!SCORE_NAME.test(key) || !IS_NUMBER.test(number)) return null;
  const value = numberOf(number);
  if (/parser_score|log_?2/.test(key)) return { value, scale: 'log2' };
  if (/log_?10/.test(key)) return { value: value * Math.LN10, scale: 'natural' };
  if (/log|score/.test(key) || value < 0) return { value, scale: 'unknown' };
  return { value: logOf(number), scale: 'probability' };
}

/** The first of `p=0.3`, `vitprob=1e-18`, `parser_score=-41.2`, `Score: -41.2` and their kin. */
export function findNamedScore(text: string): ParserScore | null {
  for (const [, name, number] of text.matchAll(NAMED)) {
    const score = scoreNamed(name.trim(), number);
    if (score) return score;
  }
  return null;
}

/** The score on a line of its own, in the forms that parsers have for that. */
export function scoreOfLine(text: string): ParserScore | null {
  // The sentence's likelihood is the same for all of the Berkeley parser's candidates.
  const berkeley = BERKELEY.exec(text);
  if (berkeley)
    return { value: numberOf(berkeley.at(1) ?? berkeley.at(2) ?? 'NaN'), scale: 'natural' };
  const last = LAST_OF_LINE.exec(text)?.[1];
  return last ? bareScore(last) : text.length < 80 ? findNamedScore(text) : null;
}

/** A number that stands alone is a score if it could not be an id or a rank. */
export const isBareScore = (text: string): boolean =>
  IS_NUMBER.test(text) && !/^\d+\.?$/.test(text);

export function bareScore(text: string): ParserScore {
  return { value: numberOf(text), scale: 'unknown' };
}

/** The scores of one sentence's candidates, with NaN for none. Those in (0, 1] are probabilities. */
export function inNaturalLogs(
  list: readonly { score?: ParserScore | null }[],
  notes: Set<string>,
): number[] {
  const plain = list.every(({ score }) => score?.scale === 'unknown' && isProbability(score));
  return list.map(({ score }) => {
    if (!score) return NaN;
    const { value, scale } = score;
    if (Number.isNaN(value)) notes.add('Some trees have no score that could be read.');
    if (scale === 'log2') notes.add('Scores were brought from base 2 to natural logarithms.');
    if (plain || scale === 'probability')
      notes.add('Probabilities were brought to natural logarithms.');
    return plain ? Math.log(value) : value * (scale === 'log2' ? Math.LN2 : 1);
  });
}
