// The features of a link between two tokens, after McDonald and others (2005), with the markers.
import { join, NONE } from '../../base/symbols.ts';
import { CONJUNCTION, FUNCTIONAL, ROOT } from '../../learn/network/targets.ts';
import { bucket, type TaggedString } from './tagged-string.ts';
import { VERB, type TaggerWord } from './tagger.ts';

/** What the features ask of one token, worked out once. */
interface End {
  readonly word: number;
  readonly stem: number;
  readonly ending: number;
  readonly reading: number;
  readonly use: number;
  readonly marker: number;
  /** Its reading with its markers and conjunction. */
  readonly nucleus: number;
  readonly conjunction: number;
  /** The neighbouring marks or else readings, and likewise with words. */
  readonly before: number;
  readonly after: number;
  readonly wordBefore: number;
  readonly wordAfter: number;
}

const OUTSIDE = -1;

const ROOT_END: End = {
  word: OUTSIDE,
  stem: OUTSIDE,
  ending: OUTSIDE,
  reading: OUTSIDE,
  use: OUTSIDE,
  marker: OUTSIDE,
  nucleus: OUTSIDE,
  conjunction: OUTSIDE,
  before: OUTSIDE,
  after: OUTSIDE,
  wordBefore: OUTSIDE,
  wordAfter: OUTSIDE,
};

const pair = (template: number, a: number, b: number): number => join(join(template, a), b);
const triple = (template: number, a: number, b: number, c: number): number =>
  join(pair(template, a, b), c);

/** Gives the features of any link of the sentence. `words` include its marks. */
export function linkFeatures(
  view: TaggedString,
  words: readonly TaggerWord[],
): (dependent: number, head: number) => number[] {
  const { string, readings, uses, markers, nearMarkers, conjunctions } = view;
  const { spellings, marks, positions } = string;
  const ends = spellings.map(({ word, ending }, t): End => ({
    word,
    stem: words[positions[t]].stem,
    ending,
    reading: readings[t],
    use: uses[t],
    marker: markers[t],
    nucleus: triple(readings[t], markers[t], nearMarkers[t], Number(conjunctions[t] !== NONE)),
    conjunction: conjunctions[t],
    before: marks[t] || (readings[t - 1] ?? OUTSIDE),
    after: marks[t + 1] || (readings[t + 1] ?? OUTSIDE),
    wordBefore: marks[t] || (spellings[t - 1]?.word ?? OUTSIDE),
    wordAfter: marks[t + 1] || (spellings[t + 1]?.word ?? OUTSIDE),
  }));
  return (dependent, head) => {
    const features: number[] = [];
    const d = ends[dependent];
    const h = head === ROOT ? ROOT_END : ends[head];
    const side = head < dependent ? 1000 : 2000;
    const near = side + 100 * (1 + bucket(Math.abs(head - dependent) - 1));
    addClasses(features, side, h, d);
    addClasses(features, near, h, d);
    addWords(features, side, h, d);
    if (d.use < FUNCTIONAL) addNuclei(features, side, h, d);
    addBetween(features, side, h, d, Math.min(head, dependent), Math.max(head, dependent));
    return features;
  };

  function addBetween(f: number[], at: number, h: End, d: End, left: number, right: number): void {
    const both = pair(at, h.reading, d.reading);
    const marked = triple(at, h.use, d.use, d.marker || d.conjunction);
    let likeHead = 0;
    let likeDependent = 0;
    let verbs = 0;
    let conjunctions = 0;
    let nuclei = 0;
    let seen = 0;
    let markCount = Number(marks[right] !== NONE);
    for (let t = left + 1; t < right; t++) {
      const { use, reading, marker } = ends[t];
      if (use === h.use) likeHead++;
      if (use === d.use) likeDependent++;
      if (use === VERB) verbs++;
      if (use === CONJUNCTION) conjunctions++;
      if (marker !== NONE) nuclei++;
      if (marks[t] !== NONE) markCount++;
      // Readings come commonest first, so the rare ones can share a bit.
      const bit = 1 << Math.min(reading, 31);
      if ((seen & bit) === 0) f.push(pair(70, both, reading));
      seen |= bit;
    }
    for (const link of [both, marked]) {
      f.push(pair(71, link, Math.min(likeHead, 3)));
      f.push(pair(72, link, Math.min(likeDependent, 3)));
      f.push(pair(73, link, Math.min(verbs, 2)));
      f.push(triple(74, link, Math.min(conjunctions, 2), Math.min(markCount, 3)));
      f.push(pair(75, link, Math.min(nuclei, 4)));
    }
  }
}

function addClasses(f: number[], at: number, h: End, d: End): void {
  const both = pair(at, h.reading, d.reading);
  f.push(both);
  f.push(pair(at + 1, h.use, d.use));
  f.push(pair(at + 2, h.word, d.use));
  f.push(pair(at + 3, h.use, d.word));
  f.push(triple(at + 4, h.use, d.use, d.marker));
  f.push(triple(at + 5, h.use, d.use, d.conjunction));
  f.push(pair(6, both, h.before));
  f.push(pair(7, both, h.after));
  f.push(pair(8, both, d.before));
  f.push(pair(9, both, d.after));
}

function addWords(f: number[], at: number, h: End, d: End): void {
  const both = pair(at, h.reading, d.reading);
  const uses = pair(at + 20, h.use, d.use);
  f.push(pair(at + 21, h.word, d.word));
  f.push(pair(at + 22, h.stem, d.stem));
  f.push(pair(23, both, h.word));
  f.push(pair(24, both, d.word));
  f.push(pair(25, uses, h.ending));
  f.push(pair(26, uses, d.ending));
  f.push(triple(27, both, h.after, d.before));
  f.push(triple(28, both, h.before, d.before));
  f.push(triple(29, both, h.after, d.after));
  f.push(triple(30, both, h.before, d.after));
  f.push(pair(31, uses, h.wordBefore));
  f.push(pair(32, uses, h.wordAfter));
  f.push(pair(33, uses, d.wordBefore));
  f.push(pair(34, uses, d.wordAfter));
  f.push(triple(at + 35, h.reading, d.word, h.after));
  f.push(triple(at + 36, h.reading, d.word, d.after));
  f.push(pair(at + 37, h.nucleus, d.reading));
  f.push(triple(at + 38, h.marker, h.use, d.word));
}

function addNuclei(f: number[], at: number, h: End, d: End): void {
  const uses = pair(at + 40, h.use, d.use);
  const joined = pair(41, uses, d.conjunction);
  f.push(pair(at + 42, h.reading, d.nucleus));
  f.push(pair(at + 43, h.nucleus, d.nucleus));
  f.push(triple(44, uses, h.marker, d.marker));
  f.push(triple(45, uses, h.word, d.marker));
  f.push(triple(46, uses, h.stem, d.marker));
  f.push(triple(47, uses, d.word, d.marker));
  f.push(triple(48, uses, h.ending, d.marker));
  f.push(triple(49, uses, h.after, d.marker));
  f.push(triple(50, uses, h.before, d.marker));
  f.push(triple(51, joined, h.reading, d.reading));
  f.push(triple(52, joined, Number(h.marker === d.marker), Number(d.marker === NONE)));
  f.push(triple(53, joined, Number(h.word === d.word), Number(h.ending === d.ending)));
  f.push(triple(54, joined, Number(h.before === d.before), Number(h.after === d.after)));
  f.push(triple(55, joined, h.conjunction, h.after));
}
