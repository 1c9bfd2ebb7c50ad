import { useState, type DragEvent } from 'react';
import { attempt } from '../state/notices.ts';
import { droppedFiles } from './files.ts';

interface DropProps {
  readonly 'data-dropping': true | undefined;
  readonly onDragOver: (event: DragEvent) => void;
  readonly onDragLeave: () => void;
  readonly onDrop: (event: DragEvent) => void;
}

/** Props that make an element take dropped files and folders, ahead of any zone around it. */
export function useFileDrop(onFiles: (files: File[]) => unknown): DropProps {
  const [dropping, setDropping] = useState(false);
  const claims = (event: DragEvent): boolean => {
    const free = !event.isDefaultPrevented() && event.dataTransfer.types.includes('Files');
    if (free) event.preventDefault();
    return free;
  };
  return {
    'data-dropping': dropping || undefined,
    onDragOver: (event) => setDropping(claims(event)),
    onDragLeave: () => setDropping(false),
    onDrop: (event) => {
      setDropping(false);
      if (claims(event)) void attempt(async () => onFiles(await droppedFiles(event.dataTransfer)));
    },
  };
}
