// Trees as Python prints them: NLTK's Tree('NP', [...]), and nested lists or tuples.
import { bareLabel, isTag } from './labels.ts';
import { readLiteral } from './literal.ts';
import { token, type Cursor, type TokenStream, type TreeSyntax } from './token.ts';

const STRING = String.raw`u?(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|[‘’][^\s]*?’(?=[,\])])|[“”][^\s]*?”(?=[,\])]))`;
const CALL = new RegExp(String.raw`(?:[\w.]*Tree)?\(\s*(${STRING}|[\w$-]+)\s*,`, 'y');
/** A chunker's leaf: `('dog', 'NN')`. */
const PAIR = new RegExp(String.raw`\(\s*(${STRING})\s*,\s*(${STRING})\s*\)`, 'y');
const LIST = new RegExp(String.raw`[[(]\s*(${STRING})`, 'y');
/** HanLP's leaf is a list of its word. */
const LONE_WORD = new RegExp(String.raw`\[\s*(${STRING})\s*\]`, 'y');
const WORD = new RegExp(STRING, 'y');
const IGNORED_IN_CALL = /[,[\]]|\(p=[^()\s]*\)|(?:log)?prob=[^()\s]*/y;
/** A token takes in the “]” after it, so that a missing “)” is put back behind that. */
const LIST_END = /\s*\]/y;

function valueOf(source: string): string {
  const quoted = source.replace(/^u(?=['"])/, '');
  if (/^[\w$-]/.test(quoted)) return quoted;
  const inner = quoted.slice(1, -1);
  return inner.includes('\\') ? (readLiteral(`${quoted},`, 0)?.value ?? inner) : inner;
}

function* pairTokens(pair: RegExpExecArray, end: number): TokenStream {
  const [first, second] = [valueOf(pair[1]), valueOf(pair[2])];
  const tagFollows = isTag(second) && !/^[A-Z$]{2,}$/.test(first);
  yield token('open', tagFollows ? second : first, pair.index);
  yield token('word', tagFollows ? first : second, pair.index);
  yield token('close', '', pair.index + pair[0].length - 1, end);
}

/** Only the calls' round brackets count, as the square ones merely repeat them. */
function* callTokens(cursor: Cursor): TokenStream {
  while (cursor.next()) {
    if (cursor.take(IGNORED_IN_CALL)) continue;
    const pair = cursor.take(PAIR);
    const call = pair ? null : cursor.take(CALL);
    const match = pair ?? call ?? cursor.take(WORD) ?? cursor.take(/\)/y);
    if (!match) return yield cursor.token('stop');
    if (!call) cursor.take(LIST_END);
    if (pair) yield* pairTokens(pair, cursor.at);
    else if (call) yield cursor.token('open', bareLabel(valueOf(call[1])));
    else yield match[0] === ')' ? cursor.token('close') : cursor.token('word', valueOf(match[0]));
  }
}

function* listTokens(cursor: Cursor): TokenStream {
  /** For each open bracket, whether it is a node. The others only hold a node's children. */
  const nodes: boolean[] = [];
  for (let match; cursor.next();) {
    if (cursor.take(/[)\]]/y)) {
      if (nodes.pop() ?? true) yield cursor.token('close');
    } else if ((match = cursor.take(PAIR))) yield* pairTokens(match, cursor.at);
    else if (nodes.length > 0 && (match = cursor.take(LONE_WORD) ?? cursor.take(WORD)))
      yield cursor.token('word', valueOf(match.at(1) ?? match[0]));
    else if ((match = cursor.take(LIST))) {
      nodes.push(true);
      yield cursor.token('open', valueOf(match[1]).trim());
    } else if (cursor.take(/[([]/y)) nodes.push(false);
    else if (!cursor.take(/,/y)) return yield cursor.token('stop');
  }
}

export const CALLS: TreeSyntax = { name: 'NLTK trees', brackets: '()', tokens: callTokens };
export const LISTS: TreeSyntax = { name: 'nested lists', brackets: '[]', tokens: listTokens };
export const TUPLES: TreeSyntax = { ...LISTS, brackets: '()' };
