import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { toSentence } from '../../src/document/entry.ts';
import { STATUSES, type Sentence } from '../../src/document/sentence.ts';
import type { StructureReader } from '../../src/formats/read/reading.ts';
import { writeDocument } from '../../src/formats/writer.ts';
import { writerFor, type TextFormat } from '../../src/formats/writers.ts';
import type { Tds } from '../../src/tds/tds.ts';
import { anyStructure } from '../support/arbitrary.ts';
import { build } from '../support/notation.ts';

export function sentenceOf(tds: Tds | null, rest: Partial<Sentence> = {}): Sentence {
  return { comments: [], candidates: [], chosen: 0, tds, status: 'untouched', note: '', ...rest };
}

export function write(format: TextFormat, sentences: readonly Sentence[]) {
  return writeDocument(writerFor(format), 'Songs', sentences);
}

export function readWith(reader: StructureReader, text: string) {
  const entries = [...text.split('\n').flatMap((line) => reader.push(line)), ...reader.end()];
  return entries.map((entry) => toSentence(entry));
}

export function versionFixture(name: string) {
  return readFileSync(new URL(`../fixtures/versions/${name}`, import.meta.url));
}

export function sourceOf(bytes: Uint8Array) {
  async function* chunks() {
    yield bytes;
  }
  return { name: 'file', chunks: chunks() };
}

export const SONG = sentenceOf(
  build(
    'Mary/NNP is/VBZ singing/VBG an/DT old/JJ and/CC beautiful/JJ song/NN ./.',
    '[V ~is singing ^. [N Mary] [N ~an song {J &and +[J old] +[J beautiful]}]]',
  ),
  { id: 'song-1', comments: ['source = the poster'], status: 'accepted', note: 'Checked\ntwice' },
);

export const RAIN = sentenceOf(build('It/PRP rains/VBZ', '[V rains [N It]]'), {
  id: 'rain',
  candidates: [
    { tree: '(NP (PRP It) (NNS rains))', score: -12.5 },
    { tree: '(S (NP (PRP It)) (VP (VBZ rains)))', score: -13, parser: 'treegram' },
    { tds: build('It/PRP rains/NNS', '[N rains [N>J It]]'), parser: 'nucleus' },
  ],
  chosen: 1,
  status: 'edited',
});

export const BROKEN = sentenceOf(null, {
  id: 'broken',
  problem: {
    kind: 'malformed',
    cause: 'one “)” is missing',
    file: 'songs.mrg',
    line: 2,
    column: 1,
    text: '(S (NP (NN <?x?>)\n(VP',
    repair: { description: 'Add “)”', line: 2, column: 9, remove: 0, insert: ')' },
  },
});

/** What the version-1 fixtures hold. */
export const SENTENCES = [SONG, BROKEN, RAIN];

/** XML and CoNLL-U hold no candidates. */
export function withoutCandidates(sentence: Sentence): Sentence {
  return { ...sentence, candidates: [], chosen: 0 };
}

const AWKWARD = ['=', '|', '_', '"', '&', '<', '>', '#', '%', '%41', '&amp;', '--', '-->', '<!--'];
const MORE = ['</TDS>', '<TDS ', '?>', '\\', '{', ']', 'שלום', '😀', '__proto__', 'a', "'", '1'];
const piece = fc.constantFrom(...AWKWARD, ...MORE);
const awkward = fc.string({ unit: piece, minLength: 1, maxLength: 3 }).map((text) => text.trim());

/** Any structure, with text in every field that could break a format. */
export const anySentence = fc
  .record({
    tds: anyStructure,
    texts: fc.array(awkward, { minLength: 5, maxLength: 5 }),
    id: awkward,
    comments: fc.array(awkward, { maxLength: 3 }),
    status: fc.constantFrom(...STATUSES),
    note: fc.string({ unit: fc.oneof(piece, fc.constant('\n')) }),
  })
  .map(({ tds, texts, ...rest }) => {
    const words = tds.words.map((word, w) => ({ ...word, form: texts[w % 5] }));
    const blocks = tds.blocks.map((block, b) => ({ ...block, label: texts[b % 5] }));
    return sentenceOf({ words, blocks }, rest);
  });

/** A chain of 2,000 blocks, each under the one before. */
export const DEEPEST = sentenceOf({
  words: Array.from({ length: 2000 }, (_, block) => ({ ...SONG.tds!.words[0], block })),
  blocks: Array.from({ length: 2000 }, (_, b) => ({ ...SONG.tds!.blocks[0], parent: b - 1 })),
});
