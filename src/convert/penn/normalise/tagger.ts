// Guesses the tags of words in a bracketed sentence: a perceptron over the word, its ending and
// the phrase around it. The words that it has weights for are its lexicon.
import { argmax } from '../../../base/arrays.ts';
import { addCount } from '../../../base/tables.ts';
import { letterPattern } from '../../../base/spelling.ts';
import { parseLabel } from '../../../tree/label.ts';
import trained from './tagger.generated.json' with { type: 'json' };

/** A word, and what stands around it. Sisters are phrase labels, `WORD` or empty. */
export interface Site {
  readonly form: string;
  readonly parent: string;
  readonly grandparent: string;
  readonly before: string;
  readonly after: string;
  /** The word before it in the sentence and its tag, or empty. */
  readonly previousForm: string;
  readonly previousTag: string;
}

export const WORD = 'w';

export function cluesAt(site: Site): string[] {
  const { form, before, after, previousTag } = site;
  const word = form.toLowerCase();
  const parent = parseLabel(site.parent).base;
  const shape = letterPattern(form).slice(0, 4);
  return [
    `w ${word}`,
    `W ${parent} ${word}`,
    `1 ${parent} ${word.slice(-1)}`,
    `2 ${word.slice(-2)}`,
    `3 ${word.slice(-3)}`,
    `4 ${word.slice(-4)}`,
    `s ${shape} ${previousTag === '' ? 'first' : ''}`,
    `a ${parent} ${after}`,
    `b ${parent} ${before}`,
    `g ${parent} ${parseLabel(site.grandparent).base}`,
    `t ${parent} ${previousTag}`,
    `p ${parent === 'VP' ? site.previousForm.toLowerCase() : ''}`,
  ];
}

/** For each clue, its weight for some of the tags. */
const WEIGHTS = trained.weights as Partial<Record<string, Record<string, number>>>;

export function isKnownWord(form: string): boolean {
  return Object.hasOwn(WEIGHTS, `w ${form.toLowerCase()}`);
}

/** The likeliest of the given tags, or of all tags if none is given. */
export function guessTag(site: Site, tags: readonly string[]): string {
  if (tags.length === 1) return tags[0];
  const scores = new Map<string, number>();
  for (const clue of cluesAt(site)) {
    const row = WEIGHTS[clue];
    for (const tag in row) addCount(scores, tag, row[tag]);
  }
  const choices = tags.length > 0 ? tags : trained.tags;
  return choices[argmax(choices.map((tag) => scores.get(tag) ?? 0))];
}
