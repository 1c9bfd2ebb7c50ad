import type { JSX } from 'react';
import type { DocumentInfo } from '../../storage/records.ts';
import { openFiles } from '../input/import.ts';
import { useDocuments } from '../state/document-store.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { dateText } from '../ui/words.ts';
import * as files from './kept-files.ts';

/** Where else than in the browser a document is. */
export function FileStatus({ info }: { readonly info: DocumentInfo }): JSX.Element {
  const file = files.useFiles((state) => state[info.id]);
  const current = useDocuments(
    (state) => state.writing === 0 && file?.version === files.versionOf(info, state),
  );
  if (file) {
    const verb = file.trouble ? 'Not saving' : current ? 'Saved' : 'Saving';
    return <span>{`${verb} to ${file.handle.name}`}</span>;
  }
  return (
    <span>{info.exported ? `Last exported ${dateText(info.exported)}` : 'Never exported'}</span>
  );
}

/** Why the open document is not being saved to its file, and the ways out. */
export function FileNote(): JSX.Element | null {
  const id = useWorkspace((state) => state.document) ?? '';
  const file = files.useFiles((state) => state[id]);
  if (!file?.trouble) return null;
  const { handle, trouble, cause } = file;
  const texts = {
    forbidden: `The browser needs your permission to go on saving this document to ${handle.name}.`,
    changed: `${handle.name} was changed elsewhere, or holds work that this browser lacks, so Stemma has stopped saving to it.`,
    failed: `This document could not be saved to ${handle.name}. ${cause}`,
  };
  return (
    <section aria-label="File">
      <div className={`note ${trouble === 'failed' ? 'error' : 'warning'}`} role="alert">
        <p>{texts[trouble]}</p>
        {trouble === 'forbidden' && (
          <Button look="primary" onClick={() => files.allowFile(file)}>
            Allow saving
          </Button>
        )}
        {trouble === 'changed' && (
          <>
            <Button onClick={async () => openFiles([await handle.getFile()])}>
              Open it as a new document
            </Button>
            <Button look="danger" onClick={() => files.keepInFile(id, handle)}>
              Overwrite it
            </Button>
          </>
        )}
        {trouble === 'failed' && <Button onClick={files.writeFiles}>Try again</Button>}
        <Button onClick={() => files.chooseFile(id)}>Choose another file</Button>
        <Button onClick={() => files.keepInFile(id, null)}>Stop saving to it</Button>
      </div>
    </section>
  );
}
