import { Copy, FilePlus2, FolderInput, Pencil, Trash2 } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { DocumentInfo } from '../../storage/records.ts';
import { openFiles } from '../input/import.ts';
import { closeDialog, openDialog } from '../state/dialogs.ts';
import { documentStore, useDocuments } from '../state/document-store.ts';
import { attempt } from '../state/notices.ts';
import { openSentence, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { chooseFiles } from '../ui/files.ts';
import { NameInput } from '../ui/NameInput.tsx';
import { useAsync } from '../ui/use-async.ts';
import { counted } from '../ui/words.ts';
import { backUp, restoreBackup } from './backup.ts';
import { createDocument, deleteDocument, freeName, restoreDocument } from './documents.ts';
import { FileStatus } from './FileStatus.tsx';
import { ERASING, IS_ERASING } from './SafariNote.tsx';
import { StatusBar } from './StatusBar.tsx';

function andClose(work: () => unknown): () => void {
  return () => {
    closeDialog();
    void attempt(work);
  };
}

async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.()) ?? false;
}

export default function DocumentsDialog(): JSX.Element {
  const documents = useDocuments((state) => state.documents);
  const bin = documents.filter((info) => info.deleted);
  const persistent = useAsync(isPersistent).value;
  return (
    <Dialog title="Documents" wide>
      <div className="row wrap">
        <Button icon={FilePlus2} onClick={andClose(createDocument)}>
          New document
        </Button>
        <Button onClick={() => openDialog('text')}>New document in any language</Button>
        <span className="grow" />
        <Button onClick={() => backUp()}>Back up everything</Button>
        <Button onClick={() => chooseFiles({ multiple: false }).then(restoreBackup)}>
          Restore a backup
        </Button>
      </div>
      <ul className="documents">
        {documents.map((info) => !info.deleted && <Line key={info.id} info={info} />)}
      </ul>
      {bin.length > 0 && (
        <section>
          <h3 className="eyebrow">Deleted</h3>
          <ul className="documents">
            {bin.map((info) => (
              <DeletedLine key={info.id} info={info} />
            ))}
          </ul>
        </section>
      )}
      <p className="muted small">
        Documents live in this browser only.{' '}
        {IS_ERASING
          ? ERASING
          : persistent
            ? 'It has promised to keep them until you clear its data.'
            : 'It has not promised to keep them when the disk runs low, so back up often.'}
      </p>
    </Dialog>
  );
}

function Line({ info }: { readonly info: DocumentInfo }): JSX.Element {
  const { id, name, size } = info;
  const current = useWorkspace((state) => state.document === id);
  const [renaming, setRenaming] = useState(false);
  const rename = (typed: string | null): void => {
    setRenaming(false);
    if (typed) void attempt(() => documentStore.update(id, { name: typed }));
  };
  const append = andClose(async () => openFiles(await chooseFiles(), { into: id }));
  return (
    <li className="row wrap">
      <div className="document-name">
        {renaming ? (
          <NameInput name={name} onDone={rename} />
        ) : (
          <div className="row">
            <button className="link clip" onClick={andClose(() => openSentence(id, 0))}>
              {name}
            </button>
            {current && <span className="badge">open</span>}
          </div>
        )}
        <p className="muted small">
          {counted(size, 'sentence')} · <FileStatus info={info} />
          {info.unfinished !== undefined && ` · reading ${info.unfinished} did not finish`}
        </p>
      </div>
      <StatusBar info={info} />
      <div className="row">
        <Button
          look="quiet"
          icon={Pencil}
          label={`Rename ${name}`}
          onClick={() => setRenaming(true)}
        />
        <Button
          look="quiet"
          icon={FolderInput}
          label={`Append files to ${name}`}
          onClick={append}
        />
        <Button
          look="quiet"
          icon={Copy}
          label={`Duplicate ${name}`}
          onClick={() => documentStore.duplicate(id, freeName(`${name} (copy)`))}
        />
        <Button
          look="quiet"
          icon={Trash2}
          label={`Delete ${name}`}
          onClick={() => deleteDocument(id)}
        />
      </div>
    </li>
  );
}

function DeletedLine({ info: { id, name, size } }: { readonly info: DocumentInfo }): JSX.Element {
  const [sure, setSure] = useState(false);
  return (
    <li className="row wrap">
      <p className="document-name clip">
        {name} <span className="muted small">· {counted(size, 'sentence')}</span>
      </p>
      <Button onClick={() => restoreDocument(id)}>Restore</Button>
      <Button look="danger" onClick={() => (sure ? documentStore.erase(id) : setSure(true))}>
        {sure ? 'Erase? This cannot be undone' : 'Erase for good'}
      </Button>
    </li>
  );
}
