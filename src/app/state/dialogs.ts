import { create } from 'zustand';

export type DialogName =
  | 'documents'
  | 'gallery'
  | 'export'
  | 'share'
  | 'palette'
  | 'shortcuts'
  | 'legend'
  | 'credits'
  | 'search'
  | 'word'
  | 'insert'
  | 'details'
  | 'move'
  | 'labels'
  | 'lacking'
  | 'hits'
  | 'review'
  | 'text';

export const useDialog = create<{ readonly open: DialogName | null }>(() => ({ open: null }));

export function openDialog(open: DialogName): void {
  useDialog.setState({ open });
}

export function closeDialog(): void {
  useDialog.setState({ open: null });
}

function nextChange(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useDialog.subscribe(() => {
      stop();
      resolve();
    });
  });
}

/** Waits for any open dialog, which may hold typed text. Resolves when this one has closed. */
export async function showDialog(name: DialogName, prepare: () => void): Promise<void> {
  while (useDialog.getState().open) await nextChange();
  prepare();
  openDialog(name);
  await nextChange();
}
