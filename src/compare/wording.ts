// Puts a choice between one or two claims on a topic into plain words.
import { categoryPhrase, listed, quoteBlock, quoteWord } from '../tds/quote.ts';
import { outline } from '../tds/outline.ts';
import { NO_BLOCK, type Tds } from '../tds/tds.ts';
import { ownWords, type Claim } from './constraints.ts';

/** A claim, with a structure that makes it. */
export interface Option {
  readonly claim: Claim;
  readonly tds: Tds;
}

interface Wording {
  readonly question: string;
  /** A short label for each option. */
  readonly labels: readonly string[];
}

const ROOT_LABEL = 'nothing, as the root';

export function wordingOf(options: readonly Option[]): Wording {
  const subject = subjectOf(options);
  let labels = options.map(labelOf);
  if (labels[0] === labels[1]) labels = options.map((o) => `${labelOf(o)} (${detailOf(o)})`);
  return { question: questionOf(options[0], subject, labels), labels };
}

function questionOf({ claim, tds }: Option, subject: string, labels: readonly string[]): string {
  switch (claim.kind) {
    case 'link': {
      const governors = labels.filter((label) => label !== ROOT_LABEL);
      if (governors.length === 0) return `Is ${subject} the root?`;
      const orRoot = governors.length < labels.length ? ', or is it the root' : '';
      return `Does ${subject} depend on ${governors.join(' or on ')}${orRoot}?`;
    }
    case 'junction':
      return `Does a junction join ${labels.join(', or ')}?`;
    case 'category':
      return `Is ${subject} ${labels.join(', or ')}?`;
    case 'block':
      if (tds.blocks[claim.block].kind === 'junction')
        return `Besides its conjuncts, does the junction at ${subject} hold ${labels.join(', or ')}?`;
      if (labels.length === 1) return `Is ${labels[0]} a block of its own?`;
      return `Is the block ${labels.join(' or ')}?`;
  }
}

/** The block's words, or only its head where the options differ over them. */
function subjectOf(options: readonly Option[]): string {
  const names = options.map(({ tds, claim }) => quoteBlock(tds, claim.block));
  const [{ tds, claim }] = options;
  return new Set(names).size === 1 ? names[0] : quoteWord(tds, outline(tds)[claim.block].head);
}

function labelOf({ claim: { kind, block }, tds }: Option): string {
  const own = outline(tds)[block];
  if (kind === 'category') return categoryPhrase(tds.blocks[block]);
  if (kind === 'junction') return listed(own.conjuncts.map((b) => quoteBlock(tds, b)));
  if (kind === 'link')
    return own.governor === NO_BLOCK ? ROOT_LABEL : quoteBlock(tds, own.governor);
  if (own.conjuncts.length === 0) return quoteBlock(tds, block);
  return listed(ownWords(tds, own).map((w) => quoteWord(tds, w))) || 'no word';
}

/** Tells apart two options that read the same. */
function detailOf({ claim: { kind, value }, tds }: Option): string {
  if (kind !== 'block') {
    const numbered = value.replace(/\d+/g, (w) => String(Number(w) + 1));
    return `${/\D/.test(value) ? 'words' : 'word'} ${numbered}`;
  }
  return value
    .replace(/(\d+) (\w+),?/g, (_, w: string, role: string) => {
      return `${quoteWord(tds, Number(w))}, word ${Number(w) + 1}: ${role}; `;
    })
    .slice(0, -2);
}
