// A verb's valency frame: the functions that it has in one sentence, other than circumstants.
import { Clauses } from '../convert/functions/clauses.ts';
import { withFunctions } from '../convert/functions/functions.ts';
import { isPassive } from '../convert/functions/prepositions.ts';
import { functionName, type FunctionLabels } from '../tds/labels.ts';
import { meaningsOf } from '../tagsets/tagsets.ts';
import { FUNCTIONS, type Tds, type Word } from '../tds/tds.ts';
import { stemOf } from './stems.ts';

/** Stands in a frame beside the functions, as a passive's first actant is the active's second. */
const PASSIVE = 'passive';
const NONE = 'none';

/** One verb of a sentence. */
export interface Use {
  readonly block: number;
  readonly word: Word;
  /** The blocks that fill its frame, with those that it shares as a conjunct. */
  readonly members: readonly number[];
  /** `first+second`, `first+passive` or `none`. */
  readonly frame: string;
}

export function usesOf(given: Tds): Use[] {
  const { words, blocks } = withFunctions(given);
  const meanings = meaningsOf(words);
  const clauses = new Clauses(words, blocks, (w) => meanings[w]);
  const uses: Use[] = [];
  for (const [block, { kind, original }] of blocks.entries()) {
    if (kind !== 'standard' || original !== 'V') continue;
    const members: number[] = [];
    for (let b = block; ; b = blocks[b].parent) {
      for (const d of clauses.dependents[b] ?? [])
        if (blocks[d].function !== 'circumstant') members.push(d);
      if (!blocks[b].conjunct) break;
    }
    const parts = members.map((b) => blocks[b].function ?? '');
    if (isSurelyPassive(clauses, block, members)) parts.push(PASSIVE);
    const frame = normalFrame(parts.join('+') || NONE);
    uses.push({ block, word: words[clauses.heads[block]], members, frame });
  }
  return uses;
}

/** Outside English, "to be" with a participle may be a perfect, so a relation or an agent must tell. */
function isSurelyPassive(clauses: Clauses, verb: number, members: readonly number[]): boolean {
  const { words, blocks, heads } = clauses;
  if (clauses.find(verb, (w) => words[w].source?.relation === 'aux:pass') >= 0) return true;
  const isAgent = (b: number): boolean =>
    blocks[b].function === 'second' && blocks[b].derived === 'A';
  if (members.some(isAgent)) return isPassive(clauses, verb);
  // "He's given" is a perfect, unless "been" or "being" follows.
  const doubtful = clauses.has(verb, /^['’]s$/) && !clauses.has(verb, /^be(en|ing)$/i);
  return words[heads[verb]].tag === 'VBN' && !doubtful && isPassive(clauses, verb);
}

/** Each part once: the actants by number, the predicative, a document's own labels, the passive. */
export function normalFrame(frame: string): string {
  const parts = new Set(frame.split('+'));
  const own = [...parts].filter((part) => part !== PASSIVE).sort();
  return [...new Set([...FUNCTIONS, ...own, PASSIVE])].filter((part) => parts.has(part)).join('+');
}

export function frameName(frame: string, labels?: FunctionLabels): string {
  const parts = frame.split('+').filter((part) => part !== PASSIVE && part !== NONE);
  const name = parts.map((part) => functionName(part, labels)).join(' + ') || 'no actant';
  return frame.split('+').includes(PASSIVE) ? `${name} (passive)` : name;
}

/** Whether the word is an English verb with no lemma, which is known by its stem. */
export function isStemmed({ lemma, tag }: Word): boolean {
  return lemma === undefined && /^(VB[DGNPZ]?|AUXG)$/.test(tag);
}

/** The same for all the forms of a verb, as far as the word tells. */
export function verbKey(word: Word): string {
  const text = (word.lemma ?? word.form).toLowerCase();
  return isStemmed(word) ? stemOf(text) : text;
}
