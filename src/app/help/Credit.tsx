import type { JSX } from 'react';
import { addressed, LICENCES } from '../../base/licences.ts';

/** A credit may come from anyone's model file, so only the known licences become links. */
export function Credit({ text }: { readonly text: string }): JSX.Element {
  const parts = addressed(text).split(/(https:[^\s)]+)/);
  return (
    <>
      {parts.map((part, i) =>
        Object.values(LICENCES).includes(part) ? (
          <a key={i} href={part} target="_blank" rel="noreferrer">
            {part}
          </a>
        ) : (
          part
        ),
      )}
    </>
  );
}
