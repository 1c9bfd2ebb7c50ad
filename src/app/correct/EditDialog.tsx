import { useState, type JSX } from 'react';
import { useWorkspace } from '../state/workspace.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Form, type FormProps } from '../ui/Form.tsx';

/** A form that edits the sentence on which it was opened, and no other. */
export function EditDialog({ title, ...form }: FormProps & { title: string }): JSX.Element {
  const [opened] = useState(useWorkspace.getState);
  const apply = (): string | undefined => {
    const { key, record } = useWorkspace.getState();
    if (key === opened.key && record?.revision === opened.record?.revision) return form.apply();
    return 'The sentence has changed meanwhile. Close this, and start again.';
  };
  return (
    <Dialog title={title}>
      <Form {...form} apply={apply} />
    </Dialog>
  );
}
