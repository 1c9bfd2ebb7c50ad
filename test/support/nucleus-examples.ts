// The four examples of Samuelsson (2000), each with a small training set that does not contain it.
import { canonical } from '../../src/tds/canonical.ts';
import { CATEGORIES, untagged, type Block, type Tds, type Word } from '../../src/tds/tds.ts';

/**
 * A word is written with its code and a position, counted from 1. A content word's code is its
 * original category, then its derived one if that differs, and the position is its governor's. A
 * functional word has `~` and its content word's position. A bare word is punctuation.
 */
function structure(line: string): Tds {
  const parts = line.split(' ').map((part) => part.split('/'));
  const root = parts.findIndex(([, , head]) => head === '0');
  const words = parts.map(([form, code, head], w): Word => {
    if (code === '~') return { ...untagged(form), role: 'functional', block: Number(head) - 1 };
    return { ...untagged(form), role: code ? 'content' : 'punctuation', block: code ? w : root };
  });
  const blocks = parts.map(([, code = '', head]): Block => {
    const original = CATEGORIES.find((category) => code.startsWith(category)) ?? 'N';
    const derived = CATEGORIES.find((category) => code.endsWith(category)) ?? 'N';
    const parent = Number(head) - 1;
    return { kind: 'standard', parent, conjunct: false, original, derived, label: '' };
  });
  return canonical({ words, blocks }, root).tds;
}

const STATEMENTS = [
  'John/N/2 slept/V/0 .',
  'Mary/N/2 ate/V/0 rice/N/2 .',
  'Mary/N/2 cooked/V/0 beans/N/2 .',
  'John/N/2 cooked/V/0 rice/N/2 .',
  'Bill/N/2 ate/V/0 the/~/4 beans/N/2 .',
  'The/~/2 cat/N/3 slept/V/0 .',
  'Bill/N/2 saw/V/0 John/N/2 .',
  'The/~/2 cat/N/3 ate/V/0 fish/N/3 .',
  'Mary/N/2 saw/V/0 the/~/4 cat/N/2 .',
];

const QUESTIONS = [
  'Did/~/3 Mary/N/3 eat/V/0 rice/N/3 ?',
  'Did/~/3 John/N/3 cook/V/0 fish/N/3 ?',
  'Did/~/3 Bill/N/3 see/V/0 Mary/N/3 ?',
  'Did/~/4 the/~/3 cat/N/4 eat/V/0 beans/N/4 ?',
  'Did/~/3 John/N/3 sleep/V/0 ?',
  'Did/~/3 Mary/N/3 buy/V/0 the/~/5 beans/N/3 ?',
];

const REPORTS = [
  'Mary/N/2 said/V/0 that/~/5 John/N/5 ate/VN/2 rice/N/5 .',
  'Bill/N/2 thought/V/0 that/~/5 Mary/N/5 cooked/VN/2 beans/N/5 .',
  'Did/~/3 John/N/3 say/V/0 that/~/6 Bill/N/6 ate/VN/3 fish/N/6 ?',
  'What/~/2 beans/N/5 did/~/5 Bill/N/5 cook/V/0 ?',
  'What/~/2 fish/N/5 did/~/5 Mary/N/5 eat/V/0 ?',
  'What/~/2 rice/N/8 did/~/5 John/N/5 say/V/0 that/~/8 Mary/N/8 cooked/VN/5 ?',
  'What/~/2 fish/N/9 did/~/5 Bill/N/5 think/V/0 that/~/9 the/~/8 cat/N/9 ate/VN/5 ?',
  'What/~/2 cat/N/8 did/~/5 Mary/N/5 think/V/0 that/~/8 Bill/N/8 saw/VN/5 ?',
];

const FRENCH = [
  'Quitte/V/0 Paris/N/1 !',
  'Regarde/V/0 la/~/3 mer/N/1 !',
  'Il/N/3 me/N/3 quitte/V/0 .',
  'Elle/N/3 me/N/3 regarde/V/0 .',
  'Elle/N/2 quitte/V/0 la/~/4 ville/N/2 .',
  'Ne/~/3 pleure/V/0 pas/A/2 !',
  'Ne/~/4 le/N/3 regarde/V/0 pas/A/3 !',
  'Ne/~/4 me/N/3 réveille/V/0 jamais/A/3 !',
  'Il/N/3 ne/~/4 dort/V/0 pas/A/3 .',
  'Elle/N/4 ne/~/5 le/N/4 quitte/V/0 jamais/A/4 .',
  'Il/N/4 ne/~/5 me/N/4 voit/V/0 pas/A/4 .',
  'Ne/~/3 quitte/V/0 pas/A/2 la/~/5 ville/N/2 !',
];

const example = (words: string, lines: string[]) => ({
  tokens: words.split(' ').map(untagged),
  training: lines.map(structure),
});

export const NUCLEUS_EXAMPLES = [
  example('John ate beans .', STATEMENTS),
  example('What beans did Mary say that John ate ?', [...STATEMENTS, ...QUESTIONS, ...REPORTS]),
  example('Did John xxx beans ?', [...STATEMENTS, ...QUESTIONS]),
  example('Ne me quitte pas !', FRENCH),
];
