import type { JSX } from 'react';

interface Props {
  readonly name: string;
  /** Null if the name was left as it was. */
  readonly onDone: (name: string | null) => void;
}

/** Stands in for a name while it is being changed. */
export function NameInput({ name, onDone }: Props): JSX.Element {
  const finish = (typed: string): void =>
    onDone([name, ''].includes(typed.trim()) ? null : typed.trim());
  return (
    <input
      className="input"
      aria-label="Name"
      defaultValue={name}
      autoFocus
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={(event) => event.key === 'Enter' && finish(event.currentTarget.value)}
    />
  );
}
