import type { JSX } from 'react';
import { documentStore, useDocuments } from '../state/document-store.ts';
import { Button } from '../ui/Button.tsx';
import { backUp } from './backup.ts';

export function StorageNote(): JSX.Element | null {
  const failure = useDocuments((state) => state.failure);
  if (failure === null) return null;
  return (
    <section aria-label="Storage">
      <div className="note error" role="alert">
        <p>
          <strong>{failure}</strong> Your work is kept in this tab only, so download it before you
          close the tab.
        </p>
        <Button look="primary" onClick={() => backUp()}>
          Download my work
        </Button>
        <Button onClick={() => documentStore.retry()}>Try saving again</Button>
      </div>
    </section>
  );
}
