// The poster's chunk tags in columns: word, tag and chunk tag, and a blank line after a sentence.
import { chunkTags } from '../tds/chunk-tags.ts';
import { cell, LINE_BREAK } from './columns.ts';
import { findComment } from './conllu/comments.ts';
import type { Writer } from './writer.ts';

export const chunksWriter: Writer = {
  sentence({ id, comments, tds }) {
    const needsId = id !== undefined && findComment(comments, 'sent_id') < 0;
    const header = (needsId ? [`sent_id = ${cell(id)}`, ...comments] : comments)
      .flatMap((comment) => comment.split(LINE_BREAK))
      .map((line) => (line === '' ? '#' : `# ${line}`));
    const rows = tds
      ? chunkTags(tds).map((chunk, w) => [tds.words[w].form, tds.words[w].tag, chunk])
      : [['_', '_', 'O']];
    return `${[...header, ...rows.map((row) => row.map(cell).join('\t'))].join('\n')}\n\n`;
  },
};
