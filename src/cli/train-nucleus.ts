// What `stemma train --parser nucleus` does.
import { analysisOf, type Entry } from '../document/entry.ts';
import { writeNucleusModel } from '../parse/nucleus/file.ts';
import { MAX_WORDS } from '../learn/network/network.ts';
import { trainNucleus } from '../parse/nucleus/train.ts';
import type { Tds } from '../tds/tds.ts';
import { readEntries } from './input.ts';
import { tell } from './messages.ts';
import { showProgress } from './progress.ts';

export async function trainNucleusFile(
  paths: readonly string[],
  name: string,
): Promise<Uint8Array> {
  const structures: Tds[] = [];
  for (const path of paths) for (const tds of await structuresIn(path)) structures.push(tds);
  const model = trainNucleus(structures, {
    name,
    onProgress: (share) => showProgress('Training', share, 1),
  });
  const { sentences, words, tagged } = model.info;
  const skipped = structures.length - sentences;
  if (skipped > 0) tell(`Left out for having over ${MAX_WORDS} words: ${skipped}.`);
  const size = `${sentences.toLocaleString('en')} (${words.toLocaleString('en')} words`;
  tell(`Sentences in the model: ${size}, ${tagged ? 'with' : 'without'} tags).`);
  return writeNucleusModel(model);
}

/** In a document that someone is correcting, the other sentences are only drafts. */
async function structuresIn(path: string): Promise<Tds[]> {
  const entries: Entry[] = [];
  for await (const entry of readEntries([path], { repeats: 'sentences' })) entries.push(entry);
  const corrected = entries.filter(({ status }) => status === 'accepted' || status === 'edited');
  if (corrected.length > 0 && corrected.length < entries.length)
    tell(
      `${path}: taking the ${corrected.length} of ${entries.length} that are accepted or edited.`,
    );
  return (corrected.length > 0 ? corrected : entries).flatMap(
    (entry) => analysisOf(entry, { traces: true })?.tds ?? [],
  );
}
