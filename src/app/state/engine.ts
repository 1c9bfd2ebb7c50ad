import { wrap, type Remote } from 'comlink';
import type { EngineCalls } from '../../worker/engine.worker.ts';
import { Cancelled } from '../../worker/progress.ts';
import { documentStore } from './document-store.ts';
import { usePreferences } from './preferences.ts';

type Engine = Remote<EngineCalls>;

/** A worker, and a promise that fails if it cannot be loaded or runs out of memory. */
function spawn(): { worker: Worker; calls: Engine; broken: Promise<never> } {
  const worker = new Worker(new URL('../../worker/engine.worker.ts', import.meta.url), {
    type: 'module',
  });
  const broken = new Promise<never>((_, reject) => {
    worker.onerror = () =>
      reject(new Error('The model could not be started. Check the connection and try again.'));
  });
  return { worker, calls: wrap(worker), broken };
}

/** Null for the model that ships. */
export async function modelFile(id: string | null): Promise<Uint8Array | null> {
  return id === null ? null : documentStore.modelBytes(id);
}

async function giveModel(calls: Engine, id: string | null): Promise<void> {
  await calls.chooseModel(await modelFile(id));
}

let standing: (ReturnType<typeof spawn> & { model?: string | null; ready?: Promise<void> }) | null =
  null;

/** Runs a short call on the standing engine, which starts at first use and has the chosen model. */
export async function ask<T>(
  call: (engine: Engine) => Promise<T>,
  model = usePreferences.getState().model,
): Promise<T> {
  if (!standing) {
    standing = spawn();
    standing.broken.catch(() => (standing = null));
  }
  const { calls, broken } = standing;
  if (standing.model !== model) Object.assign(standing, { model, ready: giveModel(calls, model) });
  return Promise.race([broken, Promise.resolve(standing.ready).then(() => call(calls))]);
}

/** Runs long work on an engine of its own, so that Cancel stops it at once and frees its memory. */
export async function apart<T>(
  signal: AbortSignal,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  const { worker, calls, broken } = spawn();
  const cancelled = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(new Cancelled('Cancelled.')));
  });
  const done = giveModel(calls, usePreferences.getState().model).then(() => work(calls));
  return Promise.race([done, broken, cancelled]).finally(() => worker.terminate());
}
