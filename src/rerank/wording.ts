// The plain words in which events are told.
import * as quoted from '../tds/quote.ts';
import { CATEGORY_NAMES, NO_BLOCK } from '../tds/tds.ts';
import { INNER, LEFT, type View } from './events/view.ts';

export function wordName({ tds }: View, position: number): string {
  return quoted.quoteWord(tds, position);
}

export function blockName({ tds }: View, block: number): string {
  return quoted.quoteBlock(tds, block);
}

const MAX_PHRASE_WORDS = 8;

/** The label and words of a phrase: NP “the song”. */
export function quotePhrase(view: View, index: number): string {
  const { name, first, last } = view.phrases[index];
  const forms = view.tds.words.slice(first, last + 1).map((word) => word.form);
  if (forms.length > MAX_PHRASE_WORDS) forms.splice(4, forms.length - 7, '…');
  return `${name} “${forms.join(' ')}”`;
}

export function ruleText(view: View, index: number): string {
  const parts = view.phrases[index].children.map((child) => view.phrases[child].name);
  return `the ${quotePhrase(view, index)} is made of ${parts.join(' ')}`;
}

/** “with binoculars”, a noun used as an adverb, */
export function introduce(view: View, block: number): string {
  return `${blockName(view, block)}, ${quoted.categoryPhrase(view.tds.blocks[block])},`;
}

export function sideText(side: number): string {
  return side === INNER ? 'inside it' : side === LEFT ? 'on its left' : 'on its right';
}

/** “with binoculars”, a noun used as an adverb, depends on “watched” */
export function attachmentText(view: View, block: number): string {
  const { parent, conjunct } = view.tds.blocks[block];
  if (parent === NO_BLOCK) return `${introduce(view, block)} is the root`;
  const relation = conjunct ? 'is a conjunct of' : 'depends on';
  return `${introduce(view, block)} ${relation} ${blockName(view, parent)}`;
}

/** under “watched”, or: at the root */
export function underGovernor(view: View, block: number): string {
  const { governor } = view.outlines[block];
  return governor === NO_BLOCK ? 'at the root' : `under ${blockName(view, governor)}`;
}

export function taggedText(view: View, position: number): string {
  return `${wordName(view, position)} is tagged ${view.tds.words[position].tag}`;
}

/** “binoculars” in “with binoculars” as a noun turned adverb under “watched” */
export function fillingText(view: View, block: number): string {
  const { original, derived } = view.tds.blocks[block];
  const { head } = view.outlines[block];
  const [word, whole] = [wordName(view, head), blockName(view, block)];
  const use = original === derived ? '' : ` turned ${CATEGORY_NAMES[derived]}`;
  const place = word === whole ? '' : ` in ${whole}`;
  return `${word}${place} as ${quoted.aCategory(original)}${use} ${underGovernor(view, block)}`;
}
