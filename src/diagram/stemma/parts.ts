import type { Classical } from '../../convert/classical/classical.ts';
import type { BlockOutline } from '../../tds/outline.ts';
import { FUNCTION_SIZE } from '../functions.ts';
import { wordWidth } from '../shapes.ts';
import { textWidth } from '../text.ts';

export const STEMMA_SPACE = 5;
const SIGN_WIDTHS = { stem: 7, '∅': 12, '(': 5, ')': 5, opening: 3, gap: 2, closing: 3 } as const;

/** A stretch of the line on which a block and its conjuncts are written. */
export interface LinePart {
  /**
   * A nucleus is a standard block's words without its transferrers. The opening and the closing are
   * the ends of the ring round a verb and its predicative, and the gap is between those two.
   */
  readonly kind: 'nucleus' | 'words' | keyof typeof SIGN_WIDTHS;
  readonly block: number;
  readonly words: readonly number[];
  readonly width: number;
  /** The junction whose line leads to this part from the one before. */
  joined?: number;
  left: number;
}

export interface StemmaInput extends Classical {
  readonly outlines: readonly BlockOutline[];
  /** By verb, the predicative that is written on its line. */
  readonly predicatives: ReadonlyMap<number, number>;
  /** What to write beneath each nucleus. */
  readonly names: readonly string[];
  readonly tags: boolean;
}

/** A part, a conjunct or predicative that is yet to be spelt out, or the line of a junction. */
type Item = LinePart | { readonly inner: number } | { readonly line: number };

function sign(kind: keyof typeof SIGN_WIDTHS, block: number): LinePart {
  return { kind, block, words: [], width: SIGN_WIDTHS[kind], left: 0 };
}

function run(
  source: StemmaInput,
  kind: LinePart['kind'],
  block: number,
  words: readonly number[],
): LinePart {
  const name = kind === 'nucleus' ? textWidth(source.names[block], FUNCTION_SIZE) : 0;
  return { kind, block, words, width: Math.max(runWidth(source, words), name), left: 0 };
}

export function runWidth({ tds, tags }: StemmaInput, words: readonly number[]): number {
  return words.reduce(
    (sum, w) => sum + wordWidth(tds.words[w], tags) + STEMMA_SPACE,
    -STEMMA_SPACE,
  );
}

/** Tesnière writes a verb and its predicative as one nucleus, in two parts. */
function nucleusItems(source: StemmaInput, block: number, own: readonly number[]): Item[] {
  const nucleus = run(source, 'nucleus', block, own);
  const predicative = source.predicatives.get(block);
  if (predicative === undefined) return [nucleus];
  return [
    sign('opening', block),
    nucleus,
    sign('gap', block),
    { inner: predicative },
    sign('closing', block),
  ];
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
    items.push(...line, ...words, ...(words.length > 0 ? line : []), { inner: conjunct });
  }
  items.push(...wordsBefore(Infinity));
  return tds.blocks[junction].conjunct
    ? [sign('(', junction), ...items, sign(')', junction)]
    : items;
}

function itemsOf(source: StemmaInput, block: number): Item[] {
  const { tds, outlines } = source;
  const transferrers = source.transferences[block]?.transferrers;
  const apart = new Set(transferrers);
  const own = outlines[block].words.filter(
    (w) => tds.words[w].role !== 'punctuation' && !apart.has(w),
  );
  const body =
    tds.blocks[block].kind === 'junction'
      ? junctionItems(source, block, own)
      : nucleusItems(source, block, own);
  if (!transferrers) return body;
  const mark = apart.size > 0 ? run(source, 'words', block, transferrers) : sign('∅', block);
  const stem = sign('stem', block);
  return followsHead(source, block) ? [...body, stem, mark] : [mark, stem, ...body];
}

/** A transferrer is written on the side where it is spoken: "of | Peter", but "Peter | 's". */
export function followsHead({ transferences, outlines }: StemmaInput, block: number): boolean {
  return (transferences[block]?.transferrers[0] ?? -1) > outlines[block].head;
}

/** Whether a block is written on its parent's line. */
export function sharesLine({ tds, predicatives }: StemmaInput, block: number): boolean {
  const { conjunct, parent } = tds.blocks[block];
  return conjunct || predicatives.get(parent) === block;
}

/** The line of a block that has its own, from left to right. */
export function partsOf(source: StemmaInput, block: number): LinePart[] {
  const parts: LinePart[] = [];
  const stack: Item[] = [{ inner: block }];
  let joined: number | undefined;
  for (let item = stack.pop(); item; item = stack.pop()) {
    if ('inner' in item) stack.push(...itemsOf(source, item.inner).reverse());
    else if ('line' in item) joined = item.line;
    else {
      parts.push({ ...item, joined });
      joined = undefined;
    }
  }
  return parts;
}
