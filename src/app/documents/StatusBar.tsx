import type { JSX } from 'react';
import type { DocumentInfo } from '../../storage/records.ts';

const SHOWN = ['accepted', 'edited', 'flagged'] as const;

/** How far the annotation of a document has come. */
export function StatusBar({
  info: { size, counts },
}: {
  readonly info: DocumentInfo;
}): JSX.Element {
  const others = SHOWN.slice(1).filter((status) => counts[status] > 0);
  return (
    <div className="status-bar">
      <div aria-hidden>
        {SHOWN.map((status) => (
          <span
            key={status}
            data-status={status}
            style={{ width: `${(100 * counts[status]) / Math.max(1, size)}%` }}
          />
        ))}
      </div>
      <p className="muted small">
        {counts.accepted.toLocaleString('en')} of {size.toLocaleString('en')} accepted
        {others.map((status) => `, ${counts[status].toLocaleString('en')} ${status}`)}
      </p>
    </div>
  );
}
