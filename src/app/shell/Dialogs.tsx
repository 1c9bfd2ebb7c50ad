import { lazy, Suspense, type ComponentType, type JSX } from 'react';
import CommandPalette from '../commands/Palette.tsx';
import { InsertDialog, WordDialog } from '../correct/WordDialog.tsx';
import { DetailsDialog, MoveDialog } from '../documents/SentenceDialogs.tsx';
import { useDialog, type DialogName } from '../state/dialogs.ts';
import { useDocuments } from '../state/document-store.ts';
import { Guard } from './Guard.tsx';

const ConflictDialog = lazy(() => import('../documents/ConflictDialog.tsx'));

const DIALOGS: Readonly<Record<DialogName, ComponentType>> = {
  // These open under a typist's fingers, and must not miss a key while they load.
  palette: CommandPalette,
  word: WordDialog,
  insert: InsertDialog,
  details: DetailsDialog,
  move: MoveDialog,
  documents: lazy(() => import('../documents/DocumentsDialog.tsx')),
  labels: lazy(() => import('../correct/LabelsDialog.tsx')),
  gallery: lazy(() => import('../gallery/Gallery.tsx')),
  export: lazy(() => import('../export/ExportDialog.tsx')),
  share: lazy(() => import('../share/ShareDialog.tsx')),
  shortcuts: lazy(() => import('../commands/Shortcuts.tsx')),
  legend: lazy(() => import('../help/LegendDialog.tsx')),
  credits: lazy(() => import('../help/Credits.tsx')),
  search: lazy(() => import('../search/SearchForm.tsx')),
  hits: lazy(() => import('../search/EditHitsDialog.tsx')),
  review: lazy(() => import('../review/ReviewDialog.tsx')),
  lacking: lazy(() => import('../parse/LackingDialog.tsx')),
  text: lazy(() => import('../parse/TextDialog.tsx')),
};

export default function Dialogs(): JSX.Element {
  const open = useDialog((state) => state.open);
  const conflict = useDocuments((state) => state.conflicts.at(0));
  const Open = open && DIALOGS[open];
  return (
    <Guard key={open}>
      <Suspense>{conflict ? <ConflictDialog conflict={conflict} /> : Open && <Open />}</Suspense>
    </Guard>
  );
}
