import { describeProblem } from '../document/problem.ts';
import { analysisOf } from '../document/entry.ts';
import { readBatches } from '../formats/read/read.ts';
import { readModel, writeModel } from '../rerank/file.ts';
import { renameModel, totalOf, type Model, type ModelInfo } from '../rerank/model.ts';
import { extendModel, mergeModels, Trainer } from '../rerank/train.ts';
import type { Tds } from '../tds/tds.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { judgeFor, shippedModel } from './models.ts';
import { throttle, type Report } from './progress.ts';
import { sourceOf } from './sources.ts';

/** A model's file, or null for the model that ships. */
type ModelFile = Uint8Array | null;

async function modelOf(file: ModelFile): Promise<Model> {
  return file ? readModel(file) : shippedModel();
}

export async function modelInfo(file: ModelFile): Promise<ModelInfo> {
  return (await modelOf(file)).info;
}

/** Bad sentences are passed over; `problems` says where they are. */
export async function trainModel(
  files: readonly File[],
  name: string,
  report: Report,
): Promise<{ bytes: Uint8Array; problems: string[] }> {
  const trainer = new Trainer();
  const problems: string[] = [];
  const total = files.reduce((sum, file) => sum + file.size, 0);
  const tell = throttle(report);
  let done = 0;
  for (const file of files) {
    const source = sourceOf(file, (count) => (done += count));
    for await (const batch of readBatches(source, {
      repeats: 'sentences',
      maxBytes: LIMITS.pageBytes,
    })) {
      for (const entry of batch) {
        const analysis = analysisOf(entry);
        if (analysis) trainer.add(analysis, { name: file.name });
        else if (entry.problem) problems.push(describeProblem(entry.problem));
      }
      void tell({ done, total });
    }
  }
  void report({ done: 0, total: 0, detail: 'packing the counts' });
  const model = trainer.finish(name);
  if (totalOf(model.info, 'sentences') === 0)
    throw new InputError(`There is no sentence to train on. ${problems[0] ?? ''}`);
  return { bytes: writeModel(model), problems };
}

export async function mergeModelFiles(
  files: readonly ModelFile[],
  name: string,
): Promise<Uint8Array> {
  return writeModel(mergeModels(await Promise.all(files.map(modelOf)), name));
}

export async function renameModelFile(file: ModelFile, name: string): Promise<Uint8Array> {
  const model = await modelOf(file);
  return file && model.info.name === name ? file : writeModel(renameModel(model, name));
}

/** A copy of the language's counts, if it has any, that has also seen these structures. */
export async function learn(
  structures: readonly Tds[],
  source: string,
  name: string,
  language?: string,
): Promise<Uint8Array> {
  const analyses = structures.map((tds) => ({ tds }));
  return writeModel(extendModel(await judgeFor('tds', language), analyses, { name: source }, name));
}
