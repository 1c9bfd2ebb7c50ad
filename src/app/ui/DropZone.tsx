import type { JSX, ReactNode } from 'react';
import { Button } from './Button.tsx';
import { chooseFiles } from './files.ts';
import { useFileDrop } from './use-file-drop.ts';

interface Props {
  readonly title: string;
  /** The button's text. */
  readonly choose: string;
  readonly onFiles: (files: File[]) => unknown;
  readonly children: ReactNode;
}

export function DropZone({ title, choose, onFiles, children }: Props): JSX.Element {
  const pick = async (): Promise<unknown> => {
    const files = await chooseFiles();
    return files.length > 0 && onFiles(files);
  };
  return (
    <div className="drop-zone" role="group" aria-label={title} {...useFileDrop(onFiles)}>
      <h3>{title}</h3>
      {children}
      <Button onClick={pick}>{choose}</Button>
    </div>
  );
}
