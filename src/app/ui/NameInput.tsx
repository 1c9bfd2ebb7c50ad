import { useState, type JSX, type KeyboardEvent } from 'react';

interface Props {
  readonly name: string;
  /** Null if the name was left as it was. */
  readonly onDone: (name: string | null) => void;
}

/** Stands in for a name while it is being changed. */
export function NameInput({ name, onDone }: Props): JSX.Element {
  const finish = (typed: string): void =>
    onDone([name, ''].includes(typed.trim()) ? null : typed.trim());
  const [opener] = useState(document.activeElement);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (!['Enter', 'Escape'].includes(event.key)) return;
    // Neither the button that gets the focus back nor a dialog around it is to take the key.
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') event.currentTarget.value = name;
    event.currentTarget.blur();
    if (opener instanceof HTMLElement) opener.focus();
  };
  return (
    <input
      className="input"
      aria-label="Name"
      defaultValue={name}
      autoFocus
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={onKeyDown}
    />
  );
}
