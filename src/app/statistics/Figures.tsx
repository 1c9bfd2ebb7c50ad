import type { JSX } from 'react';
import './figures.css';

interface Headline {
  readonly name: string;
  readonly value: string;
  readonly detail?: string;
}

/** A row of headline numbers. */
export function Figures({ figures }: { readonly figures: readonly Headline[] }): JSX.Element {
  return (
    <dl className="headline-figures">
      {figures.map(({ name, value, detail }) => (
        <div key={name}>
          <dt className="muted small">{name}</dt>
          <dd className="number serif">{value}</dd>
          {detail && <dd className="muted small">{detail}</dd>}
        </div>
      ))}
    </dl>
  );
}
