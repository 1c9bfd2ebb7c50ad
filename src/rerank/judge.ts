import { MAX_WORDS, type Network } from '../learn/network/network.ts';
import type { Token } from '../tds/tds.ts';
import { NO_EVENTS, totalOf, type Model } from './model.ts';

/** What sentences of one language are scored with. A model alone will do. */
export interface Judge extends Model {
  readonly network?: Network;
  /** Counts add nothing to a network's judgement, unless they are the user's own. */
  readonly own?: boolean;
  /** Why it has no counts. */
  readonly lack?: string;
}

export const NO_COUNTS: Model = {
  info: { name: '', sources: [] },
  counts: () => NO_EVENTS,
};

/** The judge's network, unless the sentence is too long for it. */
export function networkFor({ network }: Judge, words: readonly Token[]): Network | undefined {
  return words.length <= MAX_WORDS ? network : undefined;
}

/** Whether it has counts or a network by which to judge this sentence. */
export function canJudge(judge: Judge, words: readonly Token[]): boolean {
  return totalOf(judge.info, 'sentences') > 0 || networkFor(judge, words) !== undefined;
}
