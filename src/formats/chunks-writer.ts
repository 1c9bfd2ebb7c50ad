// The poster's chunk tags in columns: word, tag and chunk tag, and a blank line after a sentence.
import { chunkTags } from '../tds/chunk-tags.ts';
import { cell, commentLines } from './columns.ts';
import { commentValue } from './conllu/comments.ts';
import type { Writer } from './writer.ts';

export const chunksWriter: Writer = {
  start: () => '',
  sentence({ id, comments, tds }) {
    const needsId = comments.every((comment) => commentValue(comment, 'sent_id') === undefined);
    const header = id !== undefined && needsId ? [`sent_id = ${cell(id)}`, ...comments] : comments;
    const rows = tds
      ? chunkTags(tds).map((chunk, w) => [tds.words[w].form, tds.words[w].tag, chunk])
      : [['_', '_', 'O']];
    return `${commentLines(header)}${rows.map((row) => `${row.map(cell).join('\t')}\n`).join('')}\n`;
  },
  end: () => '',
};
