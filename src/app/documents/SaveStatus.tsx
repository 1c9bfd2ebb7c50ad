import { Check, TriangleAlert } from 'lucide-react';
import type { JSX } from 'react';
import { isAllSaved, useDocuments } from '../state/document-store.ts';

export function SaveStatus(): JSX.Element {
  const saved = useDocuments(isAllSaved);
  const stuck = useDocuments(({ failure, conflicts }) => failure !== null || conflicts.length > 0);
  const failed = stuck && !saved;
  return (
    <span className="save-status row small muted" data-testid="save-status">
      {saved && <Check aria-hidden />}
      {failed && <TriangleAlert aria-hidden data-status="problem" />}
      {saved ? 'Saved' : failed ? 'Not saved' : 'Saving…'}
    </span>
  );
}
