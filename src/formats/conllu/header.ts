// The comments above a sentence, as UD wants them: one text, and one id that no other sentence has.
import { LINE_BREAK } from '../columns.ts';
import { detached } from '../read/brackets/plain.ts';
import { commentValue, findComment, valueAmong } from './comments.ts';

/** Comments that a sentence has at most one of. Any further one goes under another key. */
const SINGLE = /^#?(sent_id|parallel_id|\s*text\s*=|\s*new(?:doc|par)(?=(\s+\S+)?$))/;

/** The ids of one output. */
export class Ids {
  private readonly used = new Set<string>();
  private readonly repeats = new Map<string, number>();
  private readonly parallel = new Set<string>();

  /** The id itself or, if it has a space or a slash or is taken, one like it. */
  claim(wanted: string): string {
    const plain = wanted.normalize().replace(/[\s\p{Cc}/]+/gu, '_') || '_';
    let id = plain;
    let n = this.repeats.get(plain) ?? 2;
    while (this.used.has(id)) id = `${plain}-${n++}`;
    if (id !== plain) this.repeats.set(detached(plain), n);
    this.used.add(detached(id));
    return id;
  }

  /** Whether it is the first sentence with this `parallel_id`. */
  claimParallel(id: string): boolean {
    return this.parallel.size < this.parallel.add(detached(id)).size;
  }
}

interface Header {
  readonly comments: readonly string[];
  readonly id: string;
  /** Undefined if the text among the comments fits the words. */
  readonly text: string | undefined;
}

export function headerOf({ comments: given, id, text }: Header, ids: Ids): string[] {
  const comments = given.flatMap((comment) => comment.split(LINE_BREAK));
  const demoted = (comment: string): string => `original_${comment.replace(/^#?\s*/, '')}`;

  let idAt = findComment(comments, 'sent_id');
  if (idAt < 0) {
    // CoNLL-U Plus wants its columns named on the first line.
    idAt = findComment(comments, 'global.columns') === 0 ? 1 : 0;
    comments.splice(idAt, 0, `sent_id = ${id}`);
  } else if (commentValue(comments[idAt], 'sent_id') !== id) comments[idAt] = `sent_id = ${id}`;

  const textAt = findComment(comments, 'text');
  if (text !== undefined) comments.splice(textAt < 0 ? idAt + 1 : textAt, 0, `text = ${text}`);

  idAt = findComment(comments, 'sent_id');
  const parallel = valueAmong(comments, 'parallel_id');
  const seen = new Set(['sent_id']);
  if (parallel !== undefined && !ids.claimParallel(parallel)) seen.add('parallel_id');
  return comments.map((comment, i) => {
    const key = SINGLE.exec(comment)?.[1].replace(/[\s=]/g, '');
    if (key === undefined || i === idAt) return comment;
    if (seen.has(key) || commentValue(comment, 'sent_id') !== undefined) return demoted(comment);
    seen.add(key);
    return comment;
  });
}
