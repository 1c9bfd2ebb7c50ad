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
  | 'text';

export const useDialog = create<{ readonly open: DialogName | null }>(() => ({ open: null }));

export function openDialog(open: DialogName): void {
  useDialog.setState({ open });
}

export function closeDialog(): void {
  useDialog.setState({ open: null });
}
