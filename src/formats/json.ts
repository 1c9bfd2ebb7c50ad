// Stemma's own format, which holds everything. See docs/formats.md.
import { toEntry, type Entry } from '../document/entry.ts';
import type { Sentence } from '../document/sentence.ts';
import { sentenceText } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { END_OF_LIST, JsonListReader, listItem, startList, type ListItem } from './json-list.ts';
import type { StructureReader } from './read/reading.ts';
import { parsed, SentenceSchema } from './schema.ts';
import type { Writer } from './writer.ts';

const DOCUMENT = { format: 'stemma', version: 1, list: 'sentences' };

const CANDIDATE_ORDER = { tree: undefined, tds: undefined, score: undefined, parser: undefined };

/** A sentence with its keys in a fixed order, and its text for the sake of other programs. */
export function sentenceJson(sentence: Sentence): object {
  const { id, language, comments, status, note, tds, chosen, problem } = sentence;
  return {
    id,
    language,
    text: tds ? sentenceText(tds) : problem?.words,
    comments,
    status,
    note,
    tds,
    chosen,
    candidates: sentence.candidates.map((candidate) => ({ ...CANDIDATE_ORDER, ...candidate })),
    problem: problem && sortedKeys(problem),
  };
}

function sortedKeys(value: object): object {
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(
    entries.map(([key, inner]) => [key, typeof inner === 'object' ? sortedKeys(inner) : inner]),
  );
}

export const jsonWriter: Writer = {
  start: (name, labels = {}) =>
    startList(DOCUMENT, {
      ...(name !== '' && { name }),
      ...(Object.keys(labels).length > 0 && { labels }),
    }),
  sentence: (sentence, index) => listItem(sentenceJson(sentence), index),
  end: () => END_OF_LIST,
};

export function looksLikeJson(head: string): boolean {
  return /^\s*\{/.test(head) && /"format"\s*:\s*"stemma(-backup)?"/.test(head);
}

/** Throws at the first damage: the caller must then drop the sentences that it has had. */
export function createJsonReader(file: string): StructureReader {
  const list = new JsonListReader(file, DOCUMENT);
  let count = 0;
  const read = ({ json, lines }: ListItem): Entry => {
    const subject = `${file}:${lines[0]}: sentence ${++count}`;
    return { ...toEntry(parsed(SentenceSchema, json, subject)), lines };
  };
  return {
    push(line) {
      if (count === 0 && line.startsWith('{"format":"stemma-backup"'))
        throw new InputError(`${file} is a backup of many documents. Restore it in the app.`);
      return list.push(line).map(read);
    },
    end: () => list.end().map(read),
    reading: () => ({ documentName: list.name, labels: list.labels }),
  };
}
