// Writes the XML of Sangati's TDS tool: the same elements, order and layout, but well formed.
import { memoised } from '../base/tables.ts';
import type { Sentence } from '../document/sentence.ts';
import { outline } from '../tds/outline.ts';
import type { Category, Tds } from '../tds/tds.ts';
import { writeExtras } from './extras.ts';
import type { Writer } from './writer.ts';
import {
  BOXES,
  CONJUNCT_BLOCKS,
  DEPENDENT_BLOCKS,
  NUMBERED_CATEGORIES,
  UNNAMED,
  WORD_LISTS,
} from './xml-names.ts';

export const xmlWriter: Writer = {
  start: (name) =>
    '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n' +
    `<corpus id="${escapeXml(name || UNNAMED[0])}" >\n`,
  sentence: writeSentence,
  end: () => '</corpus>\n',
};

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ['\t', '&#9;'],
  ['\n', '&#10;'],
  ['\r', '&#13;'],
]);

const SPECIAL = /[&<>"]|[^ -\ufffd]/g;

/** Most words hold nothing that is special, and a loop tells that sooner than the pattern. */
function isPlain(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x27 || code === 0x3c || code === 0x3e || code > 0xfffd) return false;
  }
  return true;
}

/** XML has no way to write the other control characters, so they become U+FFFD. */
function escapeXml(text: string): string {
  if (isPlain(text)) return text;
  return text.replace(SPECIAL, (character) => ENTITIES.get(character) ?? '\ufffd');
}

function writeSentence(sentence: Sentence, index: number): string {
  let xml = '';
  // A comment may not hold two hyphens in a row.
  for (const comment of sentence.comments)
    xml += `<!-- ${escapeXml(comment).replaceAll('--', '-&#45;').replaceAll('--', '-&#45;')} -->\n`;
  const { status, note, language, problem } = sentence;
  const usual = status === 'untouched' && !note && !language && !problem;
  const extras = usual ? null : writeExtras({ status, note, language, problem });
  if (extras !== null) xml += `<?stemma ${extras}?>\n`;
  xml += `<TDS id="${escapeXml(sentence.id ?? `tds_${index + 1}`)}" >\n`;
  return `${xml}${sentence.tds ? writeBoxes(sentence.tds) : ''}</TDS>\n`;
}

// The time goes by how many pieces are put together, and hardly by their length. So what recurs is
// made once, and by joining, as a string made by adding stays in its pieces.
const whole = (...pieces: (string | number)[]): string => pieces.join('');

/** Indentation stops at this depth, or the deepest sentences would take quadratic room. */
const DEEPEST = 99;

type Line = (depth: number) => string;

function indented(text: string): Line {
  const lines: string[] = [];
  return (depth) => {
    const tabs = Math.min(depth, DEEPEST);
    return (lines[tabs] ??= whole('\t'.repeat(tabs), text));
  };
}

type Element = Record<'open' | 'close', Line>;

const element = (name: string, rest = '>\n'): Element => ({
  open: indented(`<${name}${rest}`),
  close: indented(`</${name}>\n`),
});

const STANDARD = element(BOXES.standard, ' OrigNodeLabel="');
const JUNCTION = element(BOXES.junction, ' OrigNodeLabel="');
const CONJUNCTS = element(CONJUNCT_BLOCKS);
const DEPENDENTS = element(DEPENDENT_BLOCKS);
const LISTS = WORD_LISTS.map(({ role, list, item }) => ({
  role,
  list: element(list),
  item: indented(`<${item} Word="`),
}));

const numberOf = (category: Category): number => NUMBERED_CATEGORIES.indexOf(category);

/** By the original category's number, and then the derived one's. */
const attributesOf = memoised((label) =>
  NUMBERED_CATEGORIES.map((_, original) =>
    NUMBERED_CATEGORIES.map((_, derived) =>
      whole(escapeXml(label), '" OrigCat="', original, '" DerivedCat="', derived, '"'),
    ),
  ),
);
/** The original reads a box's first three attributes by their places, and skips any more. */
const ending = memoised((name) => whole(' Function="', escapeXml(name), '" >\n'));
const tagged = memoised((tag) => whole('" PosLabel="', escapeXml(tag), '" Position="'));
const POSITIONS: string[] = [];

export function writeBoxes(tds: Tds): string {
  const outlines = outline(tds);
  let xml = '';
  // What is still to be written, last first: finished lines, and blocks.
  const stack: (string | number)[] = [0];
  const depths = [1];
  const pushList = (list: Element, blocks: readonly number[], depth: number): void => {
    if (blocks.length === 0) return;
    stack.push(list.close(depth));
    for (let i = blocks.length - 1; i >= 0; i--) {
      stack.push(blocks[i]);
      depths[blocks[i]] = depth + 1;
    }
    stack.push(list.open(depth));
  };
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') {
      xml += next;
      continue;
    }
    const { kind, label, original, derived, degree, function: name } = tds.blocks[next];
    const { words, dependents, conjuncts } = outlines[next];
    const depth = depths[next];
    const box = kind === 'junction' ? JUNCTION : STANDARD;
    xml += box.open(depth) + attributesOf(label)[numberOf(original)][numberOf(derived)];
    if (degree !== undefined) xml += ` Degree="${degree}"`;
    xml += name === undefined ? ' >\n' : ending(name);
    xml += writeWords(tds, words, depth + 1);
    stack.push(box.close(depth));
    pushList(DEPENDENTS, dependents, depth + 1);
    pushList(CONJUNCTS, conjuncts, depth + 1);
  }
  return xml;
}

function writeWords(tds: Tds, positions: readonly number[], depth: number): string {
  let xml = '';
  for (const { role, list, item } of LISTS) {
    let items = '';
    for (const position of positions) {
      const word = tds.words[position];
      if (word.role !== role) continue;
      items += item(depth + 1) + escapeXml(word.form) + tagged(word.tag);
      if (word.transferrer === undefined)
        items += POSITIONS[position] ??= whole(position, '" />\n');
      else items += `${position}" Transferrer="${word.transferrer ? 'Yes' : 'No'}" />\n`;
    }
    if (items !== '') xml += list.open(depth) + items + list.close(depth);
  }
  return xml;
}
