// What `stemma train --parser treegram` does.
import { basename } from 'node:path';
import { writeGrammar } from '../parse/treegram/file.ts';
import { MAX_WORDS } from '../learn/network/network.ts';
import { corpusOf, trainGrammar } from '../parse/treegram/train.ts';
import type { Tree } from '../tree/tree.ts';
import { displayName, readEntries } from './input.ts';
import { tell } from './messages.ts';
import { showProgress } from './progress.ts';

export async function trainGrammarFile(
  paths: readonly string[],
  epochs?: number,
): Promise<Uint8Array> {
  const trees: Tree[] = [];
  let sentences = 0;
  for await (const { parses, chosen = 0 } of readEntries(paths, { repeats: 'sentences' })) {
    const tree = parses.at(chosen)?.tree;
    if (tree) trees.push(tree);
    sentences++;
  }
  const corpus = corpusOf(trees);
  const grammar = trainGrammar([corpus], {
    sources: paths.map((path) => basename(displayName(path))),
    schedule: { epochs },
    onProgress: (share) => showProgress('Training', share, 1),
  });
  const skipped = sentences - corpus.trees.length;
  if (skipped > 0) tell(`Left out for having no tree, or over ${MAX_WORDS} words: ${skipped}.`);
  tell(`Trees in the grammar: ${corpus.trees.length.toLocaleString('en')}.`);
  return writeGrammar(grammar);
}
