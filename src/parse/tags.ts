import { argmax } from '../base/arrays.ts';
import { MAX_WORDS, type Network } from '../learn/network/network.ts';
import { opinionOf } from '../rerank/opinion.ts';

/** The tag of each word's likeliest reading. A long sentence is read in pieces. */
export function likeliestTags(network: Network, forms: readonly string[]): string[] {
  return Array.from({ length: Math.ceil(forms.length / MAX_WORDS) }, (_, n) => n * MAX_WORDS)
    .flatMap((start) => opinionOf(network, forms.slice(start, start + MAX_WORDS)).readings)
    .map((own) => network.shape.readings[argmax(own)].tag);
}
