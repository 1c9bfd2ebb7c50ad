import { join } from 'node:path';
import { openSource } from '../src/cli/input.ts';
import { readModelFile } from '../src/cli/models.ts';
import { tuneForStreaming } from '../src/cli/tuning.ts';
import { analyse, analysisOf, toSentence, type Entry } from '../src/document/entry.ts';
import type { Sentence } from '../src/document/sentence.ts';
import { readBatches } from '../src/formats/read/read.ts';
import { EXPANSION, GENERATION } from '../src/rerank/events/blocks.ts';
import { FILLING } from '../src/rerank/events/filling.ts';
import { DEFAULT_MODEL_PATH } from '../src/rerank/scorer-names.ts';
import { scoreList } from '../src/rerank/scorers.ts';
import { Trainer } from '../src/rerank/train.ts';
import { locate } from '../src/search/match.ts';
import { parseQuery } from '../src/search/parse.ts';
import { report, timed } from './report.ts';

const QUERIES = [
  'cells',
  'V>J',
  'func:of N>J',
  'junction:3+',
  'word:with gov:(cat:V)',
  'tag:NN* dep:(tag:JJ)',
];

async function forEachEntry(path: string, visit: (entry: Entry) => unknown): Promise<number> {
  let count = 0;
  for await (const batch of readBatches(openSource(path), { repeats: 'sentences' })) {
    for (const entry of batch) visit(entry);
    count += batch.length;
  }
  return count;
}

async function measureScoring(path: string): Promise<void> {
  const model = readModelFile(join('public', DEFAULT_MODEL_PATH));
  const lists: Entry[] = [];
  await forEachEntry(path, (entry) => lists.push(entry));
  const candidates = lists.reduce((sum, { parses }) => sum + parses.length, 0);
  for (const scorer of ['paper', 'combined'] as const) {
    const seconds = await timed(scorer === 'paper' ? 5 : 1, () => {
      for (const { parses } of lists)
        scoreList(
          model,
          scorer,
          parses.map((parse) => analyse(parse)),
        );
    });
    report(`convert and score dev.50best with ${scorer}`, candidates / seconds, 'candidates/s');
  }
}

export async function measureEngine(folder: string): Promise<void> {
  tuneForStreaming();
  const treebank = (name: string): string => join(folder, 'treebanks', `train-${name}.mrg`);
  let trees = 0;
  const seconds = await timed(
    5,
    async () => (trees = await forEachEntry(treebank('craft'), analysisOf)),
  );
  report('read and convert train-craft.mrg', trees / seconds, 'trees/s');

  await measureScoring(join(folder, 'kbest', 'dev.50best.gz'));

  const training = await timed(3, async () => {
    const trainer = new Trainer([GENERATION, EXPANSION, FILLING]);
    for (const name of ['masc', 'gum', 'craft'])
      await forEachEntry(treebank(name), ({ parses }) => trainer.add(analyse(parses[0]), { name }));
    trainer.finish('bench');
  });
  report('read, convert and train paper on all train-*', training, 's');

  const sentences: Sentence[] = [];
  await forEachEntry(treebank('craft'), (entry) => sentences.push(toSentence(entry)));
  let slowest = 0;
  for (const query of QUERIES)
    slowest = Math.max(slowest, await timed(3, () => locate(sentences, parseQuery(query))));
  report(`search train-craft.mrg, slowest of ${QUERIES.length} queries`, 1000 * slowest, 'ms');
}
