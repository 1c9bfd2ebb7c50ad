// How a structure is held in the MISC column of CoNLL-U. Each word names its block and role. A
// block's head word also describes the block, and the junctions that it heads, whose keys carry
// their number, as a junction may have no word of its own. Blocks count from 1, and 0 is the root.
import { canonical } from '../tds/canonical.ts';
import { outline } from '../tds/outline.ts';
import { CATEGORIES, ROLES, type Block, type Tds, type Token, type Word } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { refusalOf } from './schema.ts';

/** The MISC column of each word. */
export function writeMisc(tds: Tds): string[] {
  const columns = tds.words.map(({ block, role }) => `Block=${block + 1}|Role=${role}`);
  const outlines = outline(tds);
  // Backwards, so that a word's own block comes before the junctions around it.
  for (let b = tds.blocks.length - 1; b >= 0; b--) {
    const { kind, parent, conjunct, original, derived, label } = tds.blocks[b];
    const of = kind === 'junction' ? `[${b + 1}]` : '';
    columns[outlines[b].head] +=
      `|OrigCat${of}=${original}|DerivedCat${of}=${derived}` +
      `|${conjunct ? 'ConjunctOf' : 'Governor'}${of}=${parent + 1}` +
      (label === '' ? '' : `|Label${of}=${label.replace(/[%|=\s]/g, encodeURIComponent)}`);
  }
  return columns;
}

/** Whether a MISC column, or a text with such columns, is Stemma's. */
export function holdsBlocks(misc: string): boolean {
  return /(^|[\t|])Block=\d/.test(misc) && /(^|\|)Role=/.test(misc);
}

type Fields = Map<string, string>;

export function readMisc(tokens: readonly Token[], columns: readonly string[]): Tds {
  const described = new Map<number, { kind: Block['kind']; fields: Fields }>();
  const describe = (block: number, kind: Block['kind'], key: string, value: string): void => {
    const description = described.get(block) ?? { kind, fields: new Map() };
    description.fields.set(key, value);
    described.set(block, description);
  };
  const words = tokens.map((token, w): Word => {
    const fields = fieldsOf(columns[w]);
    const block = Number(fields.get('Block')) - 1;
    const role = ROLES.find((name) => name === fields.get('Role'));
    if (role === undefined || !(block >= 0))
      throw new InputError(`“${token.form}” has no Block or Role`);
    for (const [key, value] of fields) {
      const match = /^(OrigCat|DerivedCat|Governor|ConjunctOf|Label)(?:\[(\d+)\])?$/.exec(key);
      if (match?.[2]) describe(Number(match[2]) - 1, 'junction', match[1], value);
      else if (match) describe(block, 'standard', key, value);
    }
    return { ...token, role, block };
  });
  const blocks = Array.from({ length: described.size }, (_, b) => {
    const description = described.get(b);
    if (!description) throw new InputError(`block ${b + 1} is not described`);
    return toBlock(b, description.kind, description.fields);
  });
  const refusal = refusalOf({ words, blocks });
  if (refusal !== null) throw new InputError(`the blocks in MISC are malformed: ${refusal}`);
  return canonical({ words, blocks }, 0).tds;
}

function fieldsOf(column: string): Fields {
  const fields: Fields = new Map();
  for (const field of column.split('|')) {
    const equals = field.indexOf('=');
    if (equals > 0) fields.set(field.slice(0, equals), field.slice(equals + 1));
  }
  return fields;
}

function toBlock(b: number, kind: Block['kind'], fields: Fields): Block {
  const original = CATEGORIES.find((category) => category === fields.get('OrigCat'));
  const derived = CATEGORIES.find((category) => category === fields.get('DerivedCat'));
  if (!original || !derived) throw new InputError(`block ${b + 1} lacks a category`);
  const parent = Number(fields.get('ConjunctOf') ?? fields.get('Governor')) - 1;
  const label = unescapeLabel(fields.get('Label') ?? '');
  return { kind, parent, conjunct: fields.has('ConjunctOf'), original, derived, label };
}

function unescapeLabel(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
