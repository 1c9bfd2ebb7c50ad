// Trees as Python prints them: NLTK's Tree('NP', [...]), and nested lists or tuples.
import { bareLabel, isTag } from './labels.ts';
import { readLiteral } from './literal.ts';
import {
  matchAt,
  textAt,
  spaceSkipper,
  token,
  type TreeSyntax,
  type BracketToken,
} from './token.ts';

const STRING = String.raw`u?(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|[‘’][^\s]*?’(?=[,\])])|[“”][^\s]*?”(?=[,\])]))`;
const CALL = new RegExp(String.raw`(?:[\w.]*Tree)?\(\s*(${STRING}|[\w$-]+)\s*,`, 'y');
/** A chunker's leaf: `('dog', 'NN')`. */
const PAIR = new RegExp(String.raw`\(\s*(${STRING})\s*,\s*(${STRING})\s*\)`, 'y');
const LIST = new RegExp(String.raw`[[(]\s*(${STRING})`, 'y');
/** HanLP's leaf is a list of its word. */
const LONE_WORD = new RegExp(String.raw`\[\s*(${STRING})\s*\]`, 'y');
const WORD = new RegExp(STRING, 'y');
const IGNORED_IN_CALL = /[,[\]]|\(p=[^()\s]*\)|(?:log)?prob=[^()\s]*/y;
const LIST_END = /\s*\]/y;

function valueOf(source: string): string {
  const quoted = source.replace(/^u(?=['"])/, '');
  if (/^[\w$-]/.test(quoted)) return quoted;
  const inner = quoted.slice(1, -1);
  return inner.includes('\\') ? (readLiteral(`${quoted},`, 0)?.value ?? inner) : inner;
}

function* pairTokens(pair: RegExpExecArray, end: number): Generator<BracketToken> {
  const [first, second] = [valueOf(pair[1]), valueOf(pair[2])];
  const [tag, word] =
    isTag(second) && !/^[A-Z$]{2,}$/.test(first) ? [second, first] : [first, second];
  yield token('open', tag, pair.index, pair.index);
  yield token('word', word, pair.index, pair.index);
  yield token('close', '', pair.index + pair[0].length - 1, end);
}

/** Only the calls' round brackets count, as the square ones merely repeat them. */
function* callTokens(text: string, start: number): Generator<BracketToken> {
  const skip = spaceSkipper(text, start);
  // A token takes in the “]” after it, so that a missing “)” is put back behind that.
  const past = (end: number): number => end + textAt(LIST_END, text, end).length;
  for (let at = start; at < text.length; at = skip(at)) {
    const from = at;
    let match;
    if ((match = matchAt(IGNORED_IN_CALL, text, at))) at += match[0].length;
    else if (text[at] === ')') yield token('close', '', from, (at = past(at + 1)));
    else if ((match = matchAt(PAIR, text, at)))
      yield* pairTokens(match, (at = past(at + match[0].length)));
    else if ((match = matchAt(CALL, text, at)))
      yield token('open', bareLabel(valueOf(match[1])), from, (at += match[0].length));
    else if ((match = matchAt(WORD, text, at)))
      yield token('word', valueOf(match[0]), from, (at = past(at + match[0].length)));
    else return yield token('stop', '', at, at);
  }
}

function* listTokens(text: string, start: number): Generator<BracketToken> {
  const skip = spaceSkipper(text, start);
  /** For each open bracket, whether it is a node. The others only hold a node's children. */
  const nodes: boolean[] = [];
  for (let at = start; at < text.length; at = skip(at)) {
    const from = at;
    let match;
    if (text[at] === ',') at++;
    else if (')]'.includes(text[at])) {
      at++;
      if (nodes.pop() ?? true) yield token('close', '', from, at);
    } else if ((match = matchAt(PAIR, text, at))) yield* pairTokens(match, (at += match[0].length));
    else if (at > start && (match = matchAt(LONE_WORD, text, at)))
      yield token('word', valueOf(match[1]), from, (at += match[0].length));
    else if ((match = matchAt(LIST, text, at))) {
      nodes.push(true);
      yield token('open', valueOf(match[1]), from, (at += match[0].length));
    } else if ('(['.includes(text[at])) {
      nodes.push(false);
      at++;
    } else if ((match = matchAt(WORD, text, at)))
      yield token('word', valueOf(match[0]), from, (at += match[0].length));
    else return yield token('stop', '', at, at);
  }
}

export const CALLS: TreeSyntax = {
  name: 'NLTK trees',
  opener: '(',
  closer: ')',
  tokens: callTokens,
};
export const LISTS: TreeSyntax = {
  name: 'nested lists',
  opener: '[',
  closer: ']',
  tokens: listTokens,
};
export const TUPLES: TreeSyntax = { ...LISTS, opener: '(', closer: ')' };
