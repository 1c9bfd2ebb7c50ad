// Coreference is marked by brackets in MISC, as in CorefUD and GUM: `Entity=(e1-person` on a
// mention's first word and `Entity=e1)` on its last. They stay in pairs when words go.
import { compact } from '../base/compact.ts';
import type { Mutable, Token } from '../tds/tds.ts';

const FIELD = 'Entity=';

/** A word, or one of the empty nodes that it holds. */
interface Node {
  readonly word: number;
  readonly emptyId?: string;
  readonly fields: readonly string[];
}

/** It runs over nodes. One that has a single node has no closing text. */
interface Mention {
  readonly opening: string;
  closing?: string;
  first: number;
  last: number;
}

/** In the order of the file. */
function nodesOf(words: readonly Token[]): Node[] {
  return words.flatMap(({ source }, word) => {
    const own = { word, fields: source?.misc?.split('|') ?? [] };
    const empty = (source?.emptyNodes ?? []).map(({ id, misc }) => ({
      word,
      emptyId: id,
      fields: misc?.split('|') ?? [],
    }));
    const before = empty.filter(({ emptyId }) => emptyId.startsWith('0.'));
    return [...before, own, ...empty.slice(before.length)];
  });
}

/** None if the brackets do not pair within the sentence, as they then mean something else. */
function mentionsIn(nodes: readonly Node[]): Mention[] {
  const mentions: Mention[] = [];
  const open: Mention[] = [];
  for (const [n, { fields }] of nodes.entries()) {
    const brackets = fields.find((field) => field.startsWith(FIELD))?.slice(FIELD.length) ?? '';
    for (const [, opens, text, closes] of brackets.matchAll(/(\(?)([^()]+)(\)?)/g)) {
      if (opens) {
        const mention = { opening: text, first: n, last: n };
        mentions.push(mention);
        if (!closes) open.push(mention);
        continue;
      }
      const at = open.findLastIndex(({ opening }) => `${opening}-`.startsWith(`${text}-`));
      if (at < 0) return [];
      Object.assign(open.splice(at, 1)[0], { closing: text, last: n });
    }
  }
  return open.length > 0 ? [] : mentions;
}

/** In the order that CorefUD asks for, so that the brackets nest. */
function bracketsAt(mentions: readonly Mention[], n: number): string {
  const starting = mentions.filter(({ first }) => first === n).sort((a, b) => b.last - a.last);
  const opens = starting.map(({ opening, last }) => `(${opening}${last === n ? ')' : ''}`);
  const ending = mentions.filter(({ first, last }) => last === n && first < n).reverse();
  const closes = ending.map(({ closing }) => `${closing})`);
  const goesOn = starting.some(({ last }) => last > n);
  return (goesOn ? [...closes, ...opens] : [...opens, ...closes]).join('');
}

/**
 * To be called before words go. Each mention shrinks to what is left of it. `heirOf` gives the
 * position of the word that a word will be part of, or -1, and `keepsEmpty` says whose empty nodes stay.
 */
export function keepMentions(
  words: Mutable<Token>[],
  heirOf: (position: number) => number,
  keepsEmpty: (position: number) => boolean = () => true,
): void {
  const nodes = nodesOf(words);
  const places = nodes.flatMap(({ emptyId }, n) => (emptyId ? [] : n));
  const heirs = nodes.map(({ word, emptyId }, n) =>
    emptyId ? (keepsEmpty(word) ? n : -1) : (places[heirOf(word)] ?? -1),
  );
  const old = mentionsIn(nodes);
  const mentions = old.flatMap((mention) => {
    const left = heirs.slice(mention.first, mention.last + 1).filter((n) => n >= 0);
    return left.length > 0 ? { ...mention, first: Math.min(...left), last: Math.max(...left) } : [];
  });
  for (const [n, { word, emptyId, fields }] of nodes.entries()) {
    const brackets = bracketsAt(mentions, n);
    if (brackets === bracketsAt(old, n)) continue;
    const others = fields.filter((field) => !field.startsWith(FIELD));
    const misc = [...(brackets ? [FIELD + brackets] : []), ...others].join('|') || undefined;
    const { source } = words[word];
    const emptyNodes = source?.emptyNodes?.map((node) =>
      node.id === emptyId ? compact({ ...node, misc }) : node,
    );
    words[word].source = compact({ ...source, ...(emptyId ? { emptyNodes } : { misc }) });
  }
}
