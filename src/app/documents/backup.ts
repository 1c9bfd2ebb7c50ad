import { listed } from '../../tds/quote.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { openSentence } from '../state/workspace.ts';
import { download } from '../ui/files.ts';
import { counted } from '../ui/words.ts';

export async function backUp(): Promise<void> {
  const backup = await runJob('Backing up', (report) => documentStore.backUp(report));
  if (!backup) return;
  download(`stemma-backup-${new Date().toISOString().slice(0, 10)}.json.gz`, backup.blob);
  if (backup.missing.length === 0) return;
  const names = listed(backup.missing.map((name) => `“${name}”`));
  notify({
    text: `The backup lacks ${names}, which could not be read from storage.`,
    tone: 'error',
  });
}

export async function restoreBackup([file]: readonly File[]): Promise<void> {
  const restored =
    file &&
    (await runJob(`Restoring ${file.name}`, (report) => documentStore.restore(file, report)));
  if (!restored) return;
  const { documents, models } = restored;
  notify({
    text: `Restored ${counted(documents.length, 'document')} and ${counted(models, 'model')}.`,
  });
  if (documents.length > 0) await openSentence(documents[0], 0);
}
