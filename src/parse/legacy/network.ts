// The network of a version 1 grammar: two layers, and no lexicon, uses or links.
import * as v from 'valibot';
import type { Container } from '../../learn/container.ts';
import { jsonSection, Names, readWeights } from '../../learn/network/file.ts';
import type { Network, NetworkSizes } from '../../learn/network/network.ts';

const Vocabulary = v.object({ features: Names, tags: Names, chains: Names });

export function readFirstNetwork(
  { section }: Container<unknown>,
  sizes: Omit<NetworkSizes, 'layers'>,
): Network {
  const { features, tags, chains } = jsonSection(section, 'vocabulary', Vocabulary);
  const readings = tags.map((tag) => ({ tag, use: 0 }));
  const shape = { features, readings, chains, context: ['corpus 0'], links: false };
  return readWeights(section, { ...shape, sizes: { ...sizes, layers: 2 } });
}
