// Sentences as people might have typed them instead: with other words, no capital, or no stop.
import { addCount, remember } from '../../../src/base/tables.ts';
import type { Lexicon } from '../../../src/learn/lexicon.ts';
import { spanIndex, type Chain } from '../../../src/learn/network/spans.ts';
import type { Example } from '../../../src/learn/network/inventory.ts';
import { FUNCTIONAL, MARK } from '../../../src/learn/network/targets.ts';
import { meaningsOf } from '../../../src/tagsets/tagsets.ts';

/** `swaps` is the chance that a word of an open class gives way to another. */
export type Vary = (example: Example, swaps: number) => Example;

const OPEN_CLASSES = ['NOUN', 'PROPN', 'VERB', 'ADJ'];
/** A word with this share of the text has a grammar of its own, and is neither swapped out nor in. */
const FREQUENT = 1 / 4000;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzaeiou';
const CHANCES = { noStop: 0.25, nonsense: 0.1, noCapital: 0.2, noCapitals: 0.04, seenWord: 0.7 };

/** New words come from those `seen` in running text, and less often from all the lexicon's `forms`. */
export function variants(
  lexicon: Lexicon,
  forms: Iterable<string>,
  seen: readonly string[],
  random: () => number,
): Vary {
  const counts = new Map<string, number>();
  for (const word of seen) addCount(counts, word.toLowerCase());
  const isFree = (word: string): boolean =>
    word.length > 2 && (counts.get(word) ?? 0) < FREQUENT * seen.length + 20;
  /** Words with the same analyses in a class inflect alike, and take the same complements. */
  const kindOf = (analyses: readonly string[], part: string): string =>
    analyses.filter((analysis) => analysis.startsWith(part)).join();
  const [common, all] = [counts.keys(), forms].map((words) => {
    const kinds = new Map<string, string[]>();
    for (const word of words) {
      const analyses = isFree(word) ? lexicon.analyses(word) : [];
      for (const kind of OPEN_CLASSES.map((part) => kindOf(analyses, part)))
        if (kind) remember(kinds, kind, () => []).push(word);
    }
    return kinds;
  });

  const pick = <T>(items: ArrayLike<T>): T => items[Math.floor(random() * items.length)];
  const nonsense = (): string =>
    Array.from({ length: 3 + random() * 4 }, () => pick(LETTERS)).join('');
  const classesOf = (word: string): number =>
    OPEN_CLASSES.filter((part) => kindOf(lexicon.analyses(word), part)).length;

  function swapped(word: string, part: string): string {
    const kind = isFree(word.toLowerCase()) ? kindOf(lexicon.analyses(word), part) : '';
    const others = (random() < CHANCES.seenWord && common.get(kind)) || all.get(kind);
    if (!others) return word;
    // Of two words the more ambiguous is taken, as only its place can tell what it is.
    const [one, two] = [pick(others), pick(others)];
    const real = classesOf(two) > classesOf(one) ? two : one;
    const other = random() < CHANCES.nonsense ? nonsense() : real;
    return /^\p{Lu}/u.test(word) ? other[0].toUpperCase() + other.slice(1) : other;
  }

  return (example, swaps) => {
    const { readings } = example;
    const meanings = meaningsOf(example.words.map((form, w) => ({ form, tag: readings[w].tag })));
    let words = example.words.map((word, w) => {
      const part = meanings[w].upos ?? '';
      const open = readings[w].use < FUNCTIONAL && OPEN_CLASSES.includes(part);
      return open && random() < swaps ? swapped(word, part) : word;
    });
    if (random() < CHANCES.noCapitals) words = words.map((word) => word.toLowerCase());
    else if (random() < CHANCES.noCapital * (meanings[0].upos === 'PROPN' ? 0.3 : 1))
      words[0] = words[0].toLowerCase();
    const stops =
      words.length > 1 && readings.at(-1)?.use === MARK && /^[.!?]$/.test(words[words.length - 1]);
    const varied = { ...example, words };
    return stops && random() < CHANCES.noStop ? withoutLast(varied) : varied;
  };
}

function withoutLast(example: Example): Example {
  const { words, readings, chains, links } = example;
  return {
    ...example,
    words: words.slice(0, -1),
    readings: readings.slice(0, -1),
    functions: example.functions?.slice(0, -1),
    chains: chains && shortened(chains, words.length),
    links: links && { sites: links.sites.slice(0, -1), regents: links.regents.slice(0, -1) },
  };
}

function shortened(chains: ReadonlyMap<number, Chain>, words: number): Map<number, Chain> {
  const kept = new Map(chains);
  for (let start = 0; start < words - 1; start++) {
    const [longer, span] = [chains.get(spanIndex(start, words)), spanIndex(start, words - 1)];
    if (longer) kept.set(span, `${chains.get(span) ?? ''} ${longer}`.trim());
  }
  return kept;
}
