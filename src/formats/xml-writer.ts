// Writes the XML of Sangati's TDS tool: the same elements, order and layout, but well formed.
import type { Sentence } from '../document/sentence.ts';
import { outline } from '../tds/outline.ts';
import type { Tds } from '../tds/tds.ts';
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

/** XML has no way to write the other control characters, so they become U+FFFD. */
function escapeXml(text: string): string {
  return text.replace(/[&<>"]|[^ -\ufffd]/g, (character) => ENTITIES.get(character) ?? '\ufffd');
}

function writeSentence(sentence: Sentence, index: number): string {
  let xml = '';
  // A comment may not hold two hyphens in a row.
  for (const comment of sentence.comments)
    xml += `<!-- ${escapeXml(comment).replaceAll('--', '-&#45;').replaceAll('--', '-&#45;')} -->\n`;
  const { status, note, language, problem } = sentence;
  const extras = writeExtras({ status, note, language, problem });
  if (extras !== null) xml += `<?stemma ${extras}?>\n`;
  xml += `<TDS id="${escapeXml(sentence.id ?? `tds_${index + 1}`)}" >\n`;
  return `${xml}${sentence.tds ? writeBoxes(sentence.tds) : ''}</TDS>\n`;
}

/** Indentation stops at this depth, or the deepest sentences would take quadratic room. */
const INDENTS = Array.from({ length: 100 }, (_, depth) => '\t'.repeat(depth));

function line(depth: number, text: string): string {
  return `${INDENTS[Math.min(depth, INDENTS.length - 1)]}${text}\n`;
}

function writeBoxes(tds: Tds): string {
  const outlines = outline(tds);
  let xml = '';
  // What is still to be written, last first: finished lines, and blocks.
  const stack: (string | { block: number; depth: number })[] = [{ block: 0, depth: 1 }];
  const pushList = (name: string, blocks: readonly number[], depth: number): void => {
    if (blocks.length === 0) return;
    stack.push(line(depth, `</${name}>`));
    for (const block of blocks.toReversed()) stack.push({ block, depth: depth + 1 });
    stack.push(line(depth, `<${name}>`));
  };
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') {
      xml += next;
      continue;
    }
    const { block, depth } = next;
    const { kind, label, original, derived } = tds.blocks[block];
    const attributes =
      `OrigNodeLabel="${escapeXml(label)}" OrigCat="${NUMBERED_CATEGORIES.indexOf(original)}" ` +
      `DerivedCat="${NUMBERED_CATEGORIES.indexOf(derived)}"`;
    xml += line(depth, `<${BOXES[kind]} ${attributes} >`);
    xml += writeWords(tds, outlines[block].words, depth + 1);
    stack.push(line(depth, `</${BOXES[kind]}>`));
    pushList(DEPENDENT_BLOCKS, outlines[block].dependents, depth + 1);
    pushList(CONJUNCT_BLOCKS, outlines[block].conjuncts, depth + 1);
  }
  return xml;
}

function writeWords(tds: Tds, positions: readonly number[], depth: number): string {
  let xml = '';
  for (const { role, list, item } of WORD_LISTS) {
    let items = '';
    for (const position of positions) {
      const word = tds.words[position];
      if (word.role !== role) continue;
      const attributes = `Word="${escapeXml(word.form)}" PosLabel="${escapeXml(word.tag)}"`;
      items += line(depth + 1, `<${item} ${attributes} Position="${position}" />`);
    }
    if (items !== '') xml += line(depth, `<${list}>`) + items + line(depth, `</${list}>`);
  }
  return xml;
}
