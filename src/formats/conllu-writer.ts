import type { Sentence } from '../document/sentence.ts';
import { wordHeads } from '../tds/heads.ts';
import { outline } from '../tds/outline.ts';
import type { Tds } from '../tds/tds.ts';
import { cell, commentLines } from './columns.ts';
import { writeMisc } from './conllu-misc.ts';
import { commentValue } from './conllu.ts';
import { writeExtras } from './extras.ts';
import { universalRelations, universalTags } from './universal.ts';
import type { Writer } from './writer.ts';

export const conlluWriter: Writer = { start: () => '', sentence: writeSentence, end: () => '' };

/** A sentence must have a word, so this one keeps the place of a sentence that has none. */
const PLACEHOLDER = '1\t_\t_\tX\t_\t_\t0\troot\t_\t_\n';

function writeSentence(sentence: Sentence, index: number): string {
  const { tds } = sentence;
  const forms = tds?.words.map(({ form }) => cell(form)) ?? ['_'];
  const comments = [...sentence.comments];
  const find = (key: string): number =>
    comments.findIndex((comment) => commentValue(comment, key) !== undefined);

  const given = find('text');
  const joined = given < 0 ? null : align(commentValue(comments[given], 'text') ?? '', forms);
  const text = `text = ${forms.join(' ')}`;
  // CoNLL-U wants the text to match the words, so one that does not is kept under another key.
  if (given < 0) comments.splice(find('sent_id') + 1, 0, text);
  else if (!joined) comments.splice(given, 1, text, `original_${comments[given]}`);

  const id = `sent_id = ${cell(sentence.id ?? String(index + 1))}`;
  if (find('sent_id') < 0) comments.unshift(id);
  else if (sentence.id !== undefined) comments[find('sent_id')] = id;

  const extras = writeExtras(sentence);
  if (extras !== null) comments.push(`stemma = ${extras}`);
  return `${commentLines(comments)}${tds ? writeWords(tds, forms, joined) : PLACEHOLDER}\n`;
}

/** For each word, whether the next one follows it with no space. Null if they are not the text. */
function align(text: string, forms: readonly string[]): boolean[] | null {
  const joined: boolean[] = [];
  let at = 0;
  for (const form of forms) {
    if (!text.startsWith(form, at)) return null;
    const end = (at += form.length);
    while (/\s/.test(text.charAt(at))) at++;
    joined.push(at === end && at < text.length);
  }
  return at === text.length ? joined : null;
}

function writeWords(tds: Tds, forms: readonly string[], joined: boolean[] | null): string {
  const heads = wordHeads(tds);
  const tags = universalTags(tds);
  const relations = universalRelations(tds, outline(tds), tags);
  const misc = writeMisc(tds);
  let rows = '';
  for (const [w, { tag }] of tds.words.entries())
    rows +=
      `${w + 1}\t${forms[w]}\t_\t${tags[w]}\t${cell(tag).replaceAll(' ', '_')}\t_\t` +
      `${heads[w] + 1}\t${relations[w]}\t_\t${misc[w]}${joined?.[w] ? '|SpaceAfter=No' : ''}\n`;
  return rows;
}
