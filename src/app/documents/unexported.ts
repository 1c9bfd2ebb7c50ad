// Reminds the user of work that is nowhere but in the browser.
import { infoOf, useDocuments } from '../state/document-store.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { notify } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { backUp } from './backup.ts';
import { CAN_KEEP_FILES, chooseFile, useFiles } from './kept-files.ts';

/** The first reminder comes after so many edits, and each further one at twice as many. */
const MUCH = 50;

function countEdit(): void {
  const info = infoOf(useWorkspace.getState().document);
  if (!info) return;
  const key = `stemma.unexported.1.${info.id}`;
  const file = useFiles.getState()[info.id];
  if (file && !file.trouble) return void writeLocal(key, null);
  const { exported } = info;
  const known = readLocal<{ exported?: number; edits: number }>(key);
  const edits = 1 + (known && known.exported === exported ? known.edits : 0);
  writeLocal(key, { exported, edits });
  if (edits < MUCH || !Number.isInteger(Math.log2(edits / MUCH))) return;
  notify({
    text: `Your last ${edits.toLocaleString('en')} edits to “${info.name}” are in this browser only.`,
    action:
      CAN_KEEP_FILES && !file
        ? { label: 'Keep in a file…', run: () => chooseFile(info.id) }
        : { label: 'Back up', run: backUp },
  });
}

export function remindOfUnexported(): void {
  useDocuments.subscribe((now, before) => now.writing > before.writing && countEdit());
}
