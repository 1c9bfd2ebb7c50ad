// A figure is drawn word by word in the sentence's direction. Words that run against it, such as
// "New York" in Hebrew, change places first, so that they read as they do in the running text.
import bidiFactory from 'bidi-js';
import type { Restated } from '../convert/classical/gaps.ts';
import { withFunctions } from '../convert/functions/functions.ts';
import { canonical } from '../tds/canonical.ts';
import type { Tds } from '../tds/tds.ts';
import type { Box, Drawing, Shape } from './figure.ts';
import { printable, RIGHT_TO_LEFT, runsRightToLeft } from './text.ts';

export const bidi = bidiFactory();

type Words = readonly { readonly form: string }[];

/** For each word in a run of several against the sentence's direction, the place that it takes. */
export function turnedWords(words: Words): Map<number, number> {
  const places = new Map<number, number>();
  if (!words.some(({ form }) => RIGHT_TO_LEFT.test(form))) return places;
  const forms = words.map(({ form }) => printable(form));
  const rtl = runsRightToLeft(forms);
  const { levels } = bidi.getEmbeddingLevels(forms.join(' '), rtl ? 'rtl' : 'ltr');
  let [first, space] = [0, -1];
  for (const [last, form] of forms.entries()) {
    space += form.length + 1;
    if (levels[space] > Number(rtl)) continue;
    if (last > first) for (let w = first; w <= last; w++) places.set(w, first + last - w);
    first = last + 1;
  }
  return places;
}

/** Each word's place along the line, which is also the word that stands in each place. */
export function lineOrder(words: Words): number[] {
  const turned = turnedWords(words);
  return words.map((_, w) => turned.get(w) ?? w);
}

/** The drawing of a structure that stood in for another, with the indices of that other. */
export function reindexed(drawing: Drawing, origins: Omit<Restated, 'tds'>): Drawing {
  const [blocks, words]: Box[][] = [[], []];
  for (const [b, origin] of origins.blocks.entries()) blocks[origin] = drawing.blocks[b];
  for (const [w, origin] of origins.words.entries())
    if (origin !== undefined) words[origin] = drawing.words[w];
  const shapes = drawing.shapes.map(({ ...shape }): Shape => {
    if (shape.word !== undefined) shape.word = origins.words[shape.word];
    if (shape.block !== undefined) shape.block = origins.blocks[shape.block];
    if (shape.link !== undefined) shape.link = origins.blocks[shape.link];
    return shape;
  });
  return { shapes, blocks, words };
}

/** Draws the structure with its words in their places, and gives the drawing its own indices back. */
export function inLineOrder(tds: Tds, draw: (placed: Tds) => Drawing): Drawing {
  const order = lineOrder(tds.words);
  if (order.every((place, w) => place === w)) return draw(tds);
  // Functions that are lacking are guessed from the true order.
  const { blocks } = withFunctions(tds);
  const { tds: placed, renumbered } = canonical(
    { words: order.map((w) => tds.words[w]), blocks },
    0,
  );
  const origins: number[] = [];
  for (const [b, now] of renumbered.entries()) origins[now] = b;
  return reindexed(draw(placed), { blocks: origins, words: order });
}
