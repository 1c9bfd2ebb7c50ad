import { analysisOf, toSentence, type Entry } from '../document/entry.ts';
import { describeProblem } from '../document/problem.ts';
import type { Sentence } from '../document/sentence.ts';
import { readSource, type ReaderOptions } from '../formats/read/read.ts';
import { writeDocument } from '../formats/writer.ts';
import { writerFor } from '../formats/writers.ts';
import { runExperiment } from '../experiment/run.ts';
import { pairsOf, wordsOf } from '../document/pairs.ts';
import type { ExperimentResult } from '../experiment/result.ts';
import { eachWithLanguage } from '../parse/detect/entries.ts';
import { parseTrees } from '../parse/treegram/pipeline.ts';
import type { Tds } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { judgeFor, shippedGrammar } from './models.ts';
import { throttle, type Report } from './progress.ts';
import { sourceOf } from './sources.ts';

export interface ExperimentFiles {
  readonly gold: readonly File[];
  readonly lists: readonly File[];
}

async function* entriesOf(
  files: readonly File[],
  repeats: ReaderOptions['repeats'],
): AsyncGenerator<Entry> {
  for (const file of files)
    yield* readSource(sourceOf(file), { repeats, maxBytes: LIMITS.pageBytes });
}

/** `problems` says where the malformed trees are, which the experiment passes over. */
export async function runEvaluation(
  { gold, lists }: ExperimentFiles,
  report: Report,
): Promise<{ result: ExperimentResult; problems: string[] }> {
  const problems: string[] = [];
  async function* noting(entries: AsyncIterable<Entry>): AsyncGenerator<Entry> {
    for await (const entry of entries) {
      if (entry.problem?.kind === 'malformed') problems.push(describeProblem(entry.problem));
      yield entry;
    }
  }
  // The gold is small beside its lists, so counting it first gives an exact progress bar cheaply.
  const golds: Entry[] = [];
  for await (const entry of noting(entriesOf(gold, 'sentences'))) golds.push(entry);
  const tell = throttle(report);
  const result = await runExperiment(
    (list, scorer) => judgeFor(scorer, list.language),
    golds,
    eachWithLanguage(noting(entriesOf(lists, 'guess'))),
    {
      onProgress: (done) =>
        void tell({ done, total: golds.length, detail: `${done} of ${golds.length} sentences` }),
    },
  );
  return { result, problems };
}

export async function sentenceWithGold(
  files: ExperimentFiles,
  index: number,
): Promise<{ sentence: Sentence; gold: Tds }> {
  let passed = 0;
  for await (const [entry, list] of pairsOf(
    entriesOf(files.gold, 'sentences'),
    eachWithLanguage(entriesOf(files.lists, 'guess')),
  )) {
    const gold = passed++ === index && analysisOf(entry)?.tds;
    if (gold) return { sentence: toSentence(list), gold };
  }
  throw new InputError(`Sentence ${index + 1} is no longer in the files.`);
}

/** The Tree-gram parser's own k best for the words of gold trees, as a JSON document. */
export async function listsFor(gold: File, k: number, report: Report): Promise<string> {
  const grammar = await shippedGrammar(
    throttle((progress) => report({ ...progress, detail: 'loading the grammar' })),
  );
  void report({ done: 0, total: 0, detail: 'parsing' });
  const sentences: Sentence[] = [];
  for await (const entry of entriesOf([gold], 'sentences'))
    sentences.push(toSentence({ comments: [], parses: parseTrees(grammar, wordsOf(entry), k) }));
  return writeDocument(writerFor('json'), gold.name, sentences);
}
