// What `stemma train --parser treegram` does.
import { basename } from 'node:path';
import { writeGrammar } from '../parse/treegram/file.ts';
import { MAX_WORDS } from '../learn/network/network.ts';
import { trainGrammar, usableTrees } from '../parse/treegram/train.ts';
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
  const usable = usableTrees(trees);
  const grammar = trainGrammar(usable, {
    sources: paths.map((path) => basename(displayName(path))),
    schedule: { epochs },
    onProgress: (share) => showProgress('Training', share, 1),
  });
  const skipped = sentences - usable.length;
  if (skipped > 0) tell(`Left out for having no tree, or over ${MAX_WORDS} words: ${skipped}.`);
  tell(`Trees in the grammar: ${usable.length.toLocaleString('en')}.`);
  return writeGrammar(grammar);
}
