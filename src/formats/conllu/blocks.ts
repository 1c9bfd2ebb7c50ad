// How a structure is held in the MISC column of CoNLL-U. Each word names its block and role. A
// block's head word also describes the block, and the junctions that it heads, whose keys carry
// their number, as a junction may have no word of its own. Blocks count from 1, and 0 is the root.
import { InputError } from '../../base/input-error.ts';
import { remember } from '../../base/tables.ts';
import { canonical } from '../../tds/canonical.ts';
import { retagged } from '../../document/carry.ts';
import { outline } from '../../tds/outline.ts';
import { CATEGORIES, ROLES, type Block, type Tds, type Token, type Word } from '../../tds/tds.ts';
import { refusalOf } from '../schema.ts';
import { degreeIn, transferrerIn } from '../transference.ts';
import type { Keys } from './keys.ts';

/** The keys of each word. */
export function writeBlocks(tds: Tds): Keys[] {
  const columns = tds.words.map(({ block, role, transferrer }): Keys => {
    const keys: Keys = new Map().set('Block', String(block + 1)).set('Role', role);
    return transferrer === undefined ? keys : keys.set('Transferrer', transferrer ? 'Yes' : 'No');
  });
  const outlines = outline(tds);
  // Backwards, so that a word's own block comes before the junctions around it.
  for (let b = tds.blocks.length - 1; b >= 0; b--) {
    const block = tds.blocks[b];
    const of = block.kind === 'junction' ? `[${b + 1}]` : '';
    const keys = columns[outlines[b].head];
    keys.set(`OrigCat${of}`, block.original).set(`DerivedCat${of}`, block.derived);
    keys.set(`${block.conjunct ? 'ConjunctOf' : 'Governor'}${of}`, String(block.parent + 1));
    if (block.label !== '') keys.set(`Label${of}`, block.label);
    if (block.function !== undefined) keys.set(`Function${of}`, block.function);
    if (block.degree !== undefined) keys.set(`Degree${of}`, String(block.degree));
  }
  return columns;
}

export function readBlocks(tokens: readonly Token[], columns: readonly Keys[]): Tds {
  const described = new Map<number, { kind: Block['kind']; keys: Keys }>();
  const describe = (block: number, kind: Block['kind'], key: string, value: string): void => {
    remember(described, block, () => ({ kind, keys: new Map() })).keys.set(key, value);
  };
  const words = tokens.map((token, w): Word => {
    const keys = columns[w];
    const block = Number(keys.get('Block')) - 1;
    const role = ROLES.find((name) => name === keys.get('Role'));
    if (role === undefined || !(block >= 0))
      throw new InputError(`“${token.form}” has no Block or Role`);
    for (const [key, value] of keys) {
      const match =
        /^(OrigCat|DerivedCat|Governor|ConjunctOf|Label|Function|Degree)(?:\[(\d+)\])?$/.exec(key);
      if (match?.[2]) describe(Number(match[2]) - 1, 'junction', match[1], value);
      else if (match) describe(block, 'standard', key, value);
    }
    const word = { ...retagged(token, keys.get('Tag') ?? token.tag), role, block };
    return { ...word, ...transferrerIn(keys.get('Transferrer')) };
  });
  const blocks = Array.from({ length: described.size }, (_, b) => {
    const description = described.get(b);
    if (!description) throw new InputError(`block ${b + 1} is not described`);
    return toBlock(b, description.kind, description.keys);
  });
  const refusal = refusalOf({ words, blocks });
  if (refusal !== null) throw new InputError(`the blocks in MISC are malformed: ${refusal}`);
  return canonical({ words, blocks }, 0).tds;
}

function toBlock(b: number, kind: Block['kind'], keys: Keys): Block {
  const original = CATEGORIES.find((category) => category === keys.get('OrigCat'));
  const derived = CATEGORIES.find((category) => category === keys.get('DerivedCat'));
  if (!original || !derived) throw new InputError(`block ${b + 1} lacks a category`);
  const parent = Number(keys.get('ConjunctOf') ?? keys.get('Governor')) - 1;
  const conjunct = keys.has('ConjunctOf');
  const names = { label: keys.get('Label') ?? '', function: keys.get('Function') };
  return { kind, parent, conjunct, original, derived, ...names, ...degreeIn(keys.get('Degree')) };
}
