import type { Command } from 'commander';

type AddCommand = (program: Command) => void;

/** Only the command that is called is loaded, so that none pays for another's start-up. */
export const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['convert', async () => (await import('./convert.ts')).addConvertCommand],
  ['rerank', async () => (await import('./rerank.ts')).addRerankCommand],
  ['train', async () => (await import('./train.ts')).addTrainCommand],
  ['experiment', async () => (await import('./experiment.ts')).addExperimentCommand],
  ['parse', async () => (await import('./parse.ts')).addParseCommand],
  ['eval', async () => (await import('./eval.ts')).addEvalCommand],
  ['search', async () => (await import('./search.ts')).addSearchCommand],
  ['statistics', async () => (await import('./statistics.ts')).addStatisticsCommand],
  ['agree', async () => (await import('./agree.ts')).addAgreeCommand],
  ['serve', async () => (await import('./serve.ts')).addServeCommand],
]);
