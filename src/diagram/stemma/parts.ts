import type { BlockOutline } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { wordWidth } from '../shapes.ts';

export const STEMMA_SPACE = 5;
const SIGN_WIDTHS = { stem: 7, '∅': 12, '(': 5, ')': 5 } as const;

/** A stretch of the line on which a block and its conjuncts are written. */
export interface LinePart {
  /** A nucleus is a standard block's words without its transferrers. */
  readonly kind: 'nucleus' | 'words' | keyof typeof SIGN_WIDTHS;
  readonly block: number;
  readonly words: readonly number[];
  readonly width: number;
  /** The junction whose line leads to this part from the one before. */
  joined?: number;
  left: number;
}

export interface StemmaInput {
  readonly tds: Tds;
  readonly outlines: readonly BlockOutline[];
  readonly transferrers: readonly (readonly number[] | null)[];
  readonly tags: boolean;
}

/** A part, a conjunct that is yet to be spelt out, or the line of a junction. */
type Item = LinePart | { readonly conjunct: number } | { readonly line: number };

function sign(kind: keyof typeof SIGN_WIDTHS, block: number): LinePart {
  return { kind, block, words: [], width: SIGN_WIDTHS[kind], left: 0 };
}

function run(
  source: StemmaInput,
  kind: LinePart['kind'],
  block: number,
  words: readonly number[],
): LinePart {
  const widths = words.map((w) => wordWidth(source.tds.words[w], source.tags));
  const width = widths.reduce((sum, width) => sum + width + STEMMA_SPACE, -STEMMA_SPACE);
  return { kind, block, words, width, left: 0 };
}

/** Conjuncts and the words between them in sentence order, joined by the junction's line. */
function junctionItems(source: StemmaInput, junction: number, own: readonly number[]): Item[] {
  const { outlines, tds } = source;
  const items: Item[] = [];
  let next = 0;
  const wordsBefore = (position: number): LinePart[] => {
    const first = next;
    while (next < own.length && own[next] < position) next++;
    return next > first ? [run(source, 'words', junction, own.slice(first, next))] : [];
  };
  for (const conjunct of outlines[junction].conjuncts) {
    const line = items.length > 0 ? [{ line: junction }] : [];
    const words = wordsBefore(outlines[conjunct].head);
    items.push(...line, ...words, ...(words.length > 0 ? line : []), { conjunct });
  }
  items.push(...wordsBefore(Infinity));
  return tds.blocks[junction].conjunct
    ? [sign('(', junction), ...items, sign(')', junction)]
    : items;
}

function itemsOf(source: StemmaInput, block: number): Item[] {
  const { tds, outlines } = source;
  const transferrers = source.transferrers[block];
  const apart = new Set(transferrers);
  const own = outlines[block].words.filter(
    (w) => tds.words[w].role !== 'punctuation' && !apart.has(w),
  );
  const body =
    tds.blocks[block].kind === 'junction'
      ? junctionItems(source, block, own)
      : [run(source, 'nucleus', block, own)];
  if (!transferrers) return body;
  const mark = apart.size > 0 ? run(source, 'words', block, transferrers) : sign('∅', block);
  const stem = sign('stem', block);
  return followsHead(source, block) ? [...body, stem, mark] : [mark, stem, ...body];
}

/** A transferrer is written on the side where it is spoken: "of | Peter", but "Peter | 's". */
export function followsHead({ transferrers, outlines }: StemmaInput, block: number): boolean {
  return (transferrers[block]?.[0] ?? -1) > outlines[block].head;
}

/** The line of a block that is no conjunct, from left to right. */
export function partsOf(source: StemmaInput, block: number): LinePart[] {
  const parts: LinePart[] = [];
  const stack: Item[] = [{ conjunct: block }];
  let joined: number | undefined;
  for (let item = stack.pop(); item; item = stack.pop()) {
    if ('conjunct' in item) stack.push(...itemsOf(source, item.conjunct).reverse());
    else if ('line' in item) joined = item.line;
    else {
      parts.push({ ...item, joined });
      joined = undefined;
    }
  }
  return parts;
}
