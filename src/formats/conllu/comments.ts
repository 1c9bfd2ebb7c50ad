// A sentence keeps its comments without the usual “# ”. One that is spelt otherwise keeps its mark.
import { LINE_BREAK } from '../columns.ts';

const KEEPS_MARK = /^(# )*#([^ ]| $)/;

export function readComment(padded: string): string {
  // A spreadsheet fills each line up with tabs.
  const line = padded.endsWith('\t') ? padded.trimEnd() : padded;
  return KEEPS_MARK.test(line) ? line : line.slice(2);
}

export function writeComment(comment: string): string {
  const marked = (line: string): string =>
    KEEPS_MARK.test(line) ? line : line === '' ? '#' : `# ${line}`;
  return `${comment.split(LINE_BREAK).map(marked).join('\n')}\n`;
}

/** The value of a comment such as `sent_id = 4`, or undefined if it has another key. */
export function commentValue(comment: string, key: string): string | undefined {
  const at = comment.indexOf(key);
  if (at < 0 || (at > 0 && !/^(#(?! ))?\s*$/.test(comment.slice(0, at)))) return undefined;
  return /^\s*=\s*(.*)$/s.exec(comment.slice(at + key.length))?.[1];
}

/** The place of the first comment with this key, or -1. */
export function findComment(comments: readonly string[], key: string): number {
  return comments.findIndex((comment) => commentValue(comment, key) !== undefined);
}

export function valueAmong(comments: readonly string[], key: string): string | undefined {
  const at = findComment(comments, key);
  return at < 0 ? undefined : commentValue(comments[at], key)?.trim();
}
