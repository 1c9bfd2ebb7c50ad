import { create, type StoreApi, type UseBoundStore } from 'zustand';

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

/** What a dialog shows, and what the user has chosen in it. */
type Question<Shown, Chosen> = UseBoundStore<StoreApi<{ shown?: Shown; chosen?: Chosen }>>;

/** Waits for any open dialog, which may hold typed text. Gives the choice once this one has closed. */
export async function askUser<Shown, Chosen>(
  name: DialogName,
  question: Question<Shown, Chosen>,
  shown: Shown,
): Promise<Chosen | undefined> {
  while (useDialog.getState().open) await nextChange();
  question.setState({ shown }, true);
  openDialog(name);
  await nextChange();
  const { chosen } = question.getState();
  question.setState({}, true);
  return chosen;
}
