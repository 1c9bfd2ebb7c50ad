// What a network reads in each epoch.
import { memoised } from '../../../src/base/tables.ts';
import { buildLexicon } from '../build-lexicon.ts';
import type { Lexicon } from '../../../src/learn/lexicon.ts';
import { MAX_WORDS } from '../../../src/learn/network/network.ts';
import type { Example } from '../../../src/learn/network/inventory.ts';
import { sample } from '../../corpora/sample.ts';
import { lexiconOf } from '../../corpora/lexicons.ts';
import { corpusText } from '../../corpora/ud.ts';
import { variants, type Vary } from './variants.ts';

export interface Lesson {
  readonly examples: readonly Example[];
  /** How often each is read in an epoch. */
  readonly weight: number;
  /** The chance that a word of an open class is swapped for another. */
  readonly swaps: number;
}

export interface Course {
  readonly lexicon: Lexicon;
  readonly credits: readonly string[];
  readonly lessons: readonly Lesson[];
  readonly vary: Vary;
}

const TATOEBA_CREDIT =
  'Tatoeba: its contributors. CC BY 2.0 FR, https://creativecommons.org/licenses/by/2.0/fr/';

export function courseOf(language: string, given: readonly Lesson[], random: () => number): Course {
  const { entries, credits } = lexiconOf(language);
  const built = buildLexicon(entries);
  const lexicon = { ...built, analyses: memoised(built.analyses) };
  const lessons = given.map((lesson) => ({
    ...lesson,
    examples: lesson.examples
      .filter(({ words }) => words.length <= MAX_WORDS)
      .map((example) => ({ context: [`language ${language}`], ...example, lexicon })),
  }));
  const everyday = corpusText('text', `tatoeba-${language}.txt.gz`).match(/\p{L}+/gu) ?? [];
  const seen = epochOf(lessons, 0, 1).flatMap(({ words }) => words);
  const vary = variants(lexicon, entries.keys(), seen.concat(everyday), random);
  return { lexicon, credits: [...credits, TATOEBA_CREDIT], lessons, vary };
}

/** With `most` at 1, no sentence comes twice, as for counting words. */
export function epochOf(lessons: readonly Lesson[], epoch: number, most = Infinity): Example[] {
  return lessons.flatMap(({ examples, weight }) => sample(examples, Math.min(most, weight), epoch));
}

export function variedEpoch({ lessons, vary }: Course, epoch: number): Example[] {
  return lessons.flatMap((lesson) => epochOf([lesson], epoch).map((e) => vary(e, lesson.swaps)));
}

/** Prints each twentieth of the way, with the minutes that it took. */
export function progressOf(name: string): (share: number) => void {
  const start = performance.now();
  let told = 0;
  return (share) => {
    if (share < told + 0.05) return;
    told += 0.05;
    const minutes = ((performance.now() - start) / 60_000).toFixed(1);
    console.error(`${name}: ${Math.round(100 * told)}% in ${minutes} min`);
  };
}
