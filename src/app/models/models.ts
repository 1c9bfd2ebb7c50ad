import { newId, type StoredModel } from '../../storage/records.ts';
import { InputError, messageOf } from '../../base/input-error.ts';
import { bareName } from '../../formats/file-types.ts';
import { apart, ask, modelFile } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore, useDocuments } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { download } from '../ui/files.ts';
import { counted } from '../ui/words.ts';

export const SHIPPED_NAME = 'Stemma’s English model';

/** A model is named by its id, and the one that ships by null. */
export function modelName(id: string | null): string {
  return useDocuments.getState().models.find((model) => model.id === id)?.name ?? SHIPPED_NAME;
}

export async function keepModel(name: string, bytes: Uint8Array): Promise<string> {
  const id = newId();
  await documentStore.putModel({ id, name, created: Date.now(), bytes });
  return id;
}

export async function isModelFile(file: File): Promise<boolean> {
  return (await file.slice(0, 32).text()).startsWith('stemma-model');
}

async function importModel(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { name } = await ask((engine) => engine.modelInfo(bytes)).catch((error: unknown) => {
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  });
  await keepModel(name, bytes);
  notify({ text: `Imported the model “${name}”.` });
}

/** Model files are imported, and the rest are trained on together. */
export async function addModels(files: readonly File[], typedName = ''): Promise<void> {
  const treebanks: File[] = [];
  for (const file of files) {
    if (await isModelFile(file)) await importModel(file);
    else treebanks.push(file);
  }
  if (treebanks.length === 0) return;
  const name = typedName.trim() || treebanks[0].name.replace(/\..*/, '') || 'My model';
  const trained = await runJob(`Training “${name}”`, (report, signal) =>
    apart(signal, (engine) => engine.trainModel(treebanks, name, report)),
  );
  if (!trained) return;
  await keepModel(name, trained.bytes);
  const { problems } = trained;
  if (problems.length === 0) notify({ text: `Trained the model “${name}”.` });
  else
    notify({
      text: `Trained “${name}” without ${counted(problems.length, 'bad sentence')}. The first: ${problems[0]}`,
      tone: 'error',
    });
}

export async function mergeStoredModels(ids: readonly (string | null)[]): Promise<void> {
  const name = ids.map(modelName).join(' + ');
  const files = await Promise.all(ids.map(modelFile));
  const bytes = await runJob('Merging the models', (_, signal) =>
    apart(signal, (engine) => engine.mergeModelFiles(files, name)),
  );
  if (bytes) await keepModel(name, bytes);
}

export async function exportModel(id: string | null): Promise<void> {
  const [name, file] = [modelName(id), await modelFile(id)];
  const bytes = await runJob('Packing the model', (_, signal) =>
    apart(signal, (engine) => engine.renameModelFile(file, name)),
  );
  if (bytes) download(`${bareName(name)}.model`, new Blob([bytes as Uint8Array<ArrayBuffer>]));
}

async function storedModel(id: string): Promise<StoredModel | undefined> {
  const info = useDocuments.getState().models.find((model) => model.id === id);
  const bytes = await modelFile(id);
  return info && bytes ? { ...info, bytes } : undefined;
}

export async function renameStoredModel(id: string, name: string): Promise<void> {
  const stored = await storedModel(id);
  if (stored) await documentStore.putModel({ ...stored, name });
}

export async function deleteModel(id: string): Promise<void> {
  const stored = await storedModel(id);
  if (!stored) return;
  if (usePreferences.getState().model === id) prefer({ model: null });
  await documentStore.eraseModel(id);
  notify({
    text: `Deleted the model “${stored.name}”.`,
    action: { label: 'Undo', run: () => documentStore.putModel(stored) },
  });
}
