// The features of a link between two tokens, after McDonald and others (2005), with the markers.
import { bucket, join, NONE } from '../../base/symbols.ts';
import type { Features } from './log-linear.ts';
import { CONJUNCTION, FUNCTIONAL, ROOT } from '../../learn/network/targets.ts';
import { VERB } from '../nucleus/guide/readings.ts';
import type { TaggedString } from './tagged-string.ts';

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

export class LinkFeatures {
  private readonly view: TaggedString;
  private readonly ends: readonly End[];

  constructor(view: TaggedString) {
    const { string, readings, uses, markers, nearMarkers, conjunctions } = view;
    const { spellings, marks } = string;
    this.view = view;
    this.ends = spellings.map(({ word, stem, ending }, t) => ({
      word,
      stem,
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
  }

  add(features: Features, dependent: number, head: number): void {
    const d = this.ends[dependent];
    const h = head === ROOT ? ROOT_END : this.ends[head];
    const side = head < dependent ? 1000 : 2000;
    const near = side + 100 * (1 + bucket(Math.abs(head - dependent) - 1));
    addClasses(features, side, h, d);
    addClasses(features, near, h, d);
    addWords(features, side, h, d);
    if (d.use < FUNCTIONAL) addNuclei(features, side, h, d);
    this.addBetween(features, side, h, d, Math.min(head, dependent), Math.max(head, dependent));
  }

  private addBetween(f: Features, at: number, h: End, d: End, left: number, right: number): void {
    const { ends } = this;
    const { marks } = this.view.string;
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
      if ((seen & bit) === 0) f.add(pair(70, both, reading));
      seen |= bit;
    }
    for (let i = 0; i < 2; i++) {
      const link = i === 0 ? both : marked;
      f.add(pair(71, link, Math.min(likeHead, 3)));
      f.add(pair(72, link, Math.min(likeDependent, 3)));
      f.add(pair(73, link, Math.min(verbs, 2)));
      f.add(triple(74, link, Math.min(conjunctions, 2), Math.min(markCount, 3)));
      f.add(pair(75, link, Math.min(nuclei, 4)));
    }
  }
}

function addClasses(f: Features, at: number, h: End, d: End): void {
  const both = pair(at, h.reading, d.reading);
  f.add(both);
  f.add(pair(at + 1, h.use, d.use));
  f.add(pair(at + 2, h.word, d.use));
  f.add(pair(at + 3, h.use, d.word));
  f.add(triple(at + 4, h.use, d.use, d.marker));
  f.add(triple(at + 5, h.use, d.use, d.conjunction));
  f.add(pair(6, both, h.before));
  f.add(pair(7, both, h.after));
  f.add(pair(8, both, d.before));
  f.add(pair(9, both, d.after));
}

function addWords(f: Features, at: number, h: End, d: End): void {
  const both = pair(at, h.reading, d.reading);
  const uses = pair(at + 20, h.use, d.use);
  f.add(pair(at + 21, h.word, d.word));
  f.add(pair(at + 22, h.stem, d.stem));
  f.add(pair(23, both, h.word));
  f.add(pair(24, both, d.word));
  f.add(pair(25, uses, h.ending));
  f.add(pair(26, uses, d.ending));
  f.add(triple(27, both, h.after, d.before));
  f.add(triple(28, both, h.before, d.before));
  f.add(triple(29, both, h.after, d.after));
  f.add(triple(30, both, h.before, d.after));
  f.add(pair(31, uses, h.wordBefore));
  f.add(pair(32, uses, h.wordAfter));
  f.add(pair(33, uses, d.wordBefore));
  f.add(pair(34, uses, d.wordAfter));
  f.add(triple(at + 35, h.reading, d.word, h.after));
  f.add(triple(at + 36, h.reading, d.word, d.after));
  f.add(pair(at + 37, h.nucleus, d.reading));
  f.add(triple(at + 38, h.marker, h.use, d.word));
}

function addNuclei(f: Features, at: number, h: End, d: End): void {
  const uses = pair(at + 40, h.use, d.use);
  const joined = pair(41, uses, d.conjunction);
  f.add(pair(at + 42, h.reading, d.nucleus));
  f.add(pair(at + 43, h.nucleus, d.nucleus));
  f.add(triple(44, uses, h.marker, d.marker));
  f.add(triple(45, uses, h.word, d.marker));
  f.add(triple(46, uses, h.stem, d.marker));
  f.add(triple(47, uses, d.word, d.marker));
  f.add(triple(48, uses, h.ending, d.marker));
  f.add(triple(49, uses, h.after, d.marker));
  f.add(triple(50, uses, h.before, d.marker));
  f.add(triple(51, joined, h.reading, d.reading));
  f.add(triple(52, joined, Number(h.marker === d.marker), Number(d.marker === NONE)));
  f.add(triple(53, joined, Number(h.word === d.word), Number(h.ending === d.ending)));
  f.add(triple(54, joined, Number(h.before === d.before), Number(h.after === d.after)));
  f.add(triple(55, joined, h.conjunction, h.after));
}
