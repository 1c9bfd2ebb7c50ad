import { FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import type { Side } from '../../compare/line-up.ts';
import { InputError, messageOf } from '../../base/input-error.ts';
import { freeName } from '../documents/documents.ts';
import { nameFor } from '../input/import.ts';
import { runJob } from '../state/jobs.ts';
import { documentStore, useDocuments } from '../state/document-store.ts';
import { Button } from '../ui/Button.tsx';
import { chooseFiles } from '../ui/files.ts';
import { Select } from '../ui/Select.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { counted } from '../ui/words.ts';
import { setVersion, SIDE_NAMES, useAdjudication } from './state.ts';

/** Reads a file into a document of its own without leaving the page. Half a version is of no use. */
export async function openVersion(side: Side, file: File): Promise<void> {
  await runJob(`Reading ${file.name}`, async (report) => {
    const document = await documentStore.create(freeName(nameFor([file])));
    const { added, refusals, cancelled } = await documentStore
      .importFiles(document, [file], { repeats: 'sentences' }, report)
      .catch((error: unknown) => ({ added: 0, refusals: [messageOf(error)], cancelled: false }));
    if (added > 0 && !cancelled) return setVersion(side, document);
    await documentStore.erase(document);
    if (!cancelled)
      throw new InputError(refusals[0] ?? `${file.name} holds no trees or structures.`);
  });
}

export function VersionPicker({ side }: { readonly side: Side }): JSX.Element {
  const chosen = useAdjudication((state) => state.versions[side]);
  const documents = useDocuments((state) => state.documents).filter((info) => !info.deleted);
  const open = async ([file]: File[]): Promise<void> => file && openVersion(side, file);
  const name = `Version ${SIDE_NAMES[side]}`;
  const options = documents.map(
    ({ id, name, size }) => [id, `${name} (${counted(size, 'sentence')})`] as const,
  );
  return (
    <div className="row version-picker" {...useFileDrop(open)}>
      <Select
        inline
        label={name}
        value={documents.find(({ id }) => id === chosen)?.id ?? ''}
        options={[['', 'Choose a document'], ...options]}
        onChange={(document) => setVersion(side, document)}
      />
      <Button
        icon={FolderOpen}
        label={`Open a file as version ${SIDE_NAMES[side]}`}
        onClick={() => chooseFiles({ multiple: false }).then(open)}
      />
    </div>
  );
}
