import type { JSX, ReactNode } from 'react';

interface EmptyProps {
  readonly title: string;
  readonly text?: ReactNode;
  /** Buttons for what to do next. */
  readonly children?: ReactNode;
}

/** What stands in for content that is absent, loading or failed. */
export function Empty({ title, text, children }: EmptyProps): JSX.Element {
  return (
    <div className="empty">
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      {children && <div className="row wrap">{children}</div>}
    </div>
  );
}
