import type { JSX } from 'react';
import { LOOPBACK, USUAL_PORT } from '../../base/address.ts';
import { SCRATCHPAD } from '../documents/documents.ts';
import { useDocuments } from '../state/document-store.ts';

const USUAL = `${LOOPBACK}:${USUAL_PORT}`;

/** On one's own computer the page easily comes up at another port, and all work then seems lost. */
export function Elsewhere(): JSX.Element | null {
  const isNew = useDocuments(
    ({ documents: [first, second] }) => !second && first?.id === SCRATCHPAD && first.size <= 1,
  );
  const { host, hostname } = location;
  if (!isNew || ![LOOPBACK, 'localhost', '[::1]'].includes(hostname)) return null;
  return (
    <details className="sentences-empty elsewhere muted small" open={host !== USUAL}>
      <summary>Used Stemma before?</summary>
      Your documents are at the address where you made them
      {host !== USUAL && (
        <>
          , usually <a href={`http://${USUAL}/`}>{USUAL}</a>
        </>
      )}
      . A backup brings them here.
    </details>
  );
}
