import {
  useState,
  type ComponentProps,
  type JSX,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { closeDialog } from '../state/dialogs.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

interface EditProps {
  readonly title: string;
  readonly hint: string;
  readonly action?: string;
  /** Makes the edit, or returns why not. What was typed then stays, to be mended. */
  readonly apply: () => string | undefined;
  readonly children: ReactNode;
}

/** A form that edits the sentence on which it was opened, and no other. */
export function EditDialog({
  title,
  hint,
  action = 'Apply',
  apply,
  children,
}: EditProps): JSX.Element {
  const [opened] = useState(useWorkspace.getState);
  const [refusal, setRefusal] = useState<string>();
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const { key, record } = useWorkspace.getState();
    const same = key === opened.key && record?.revision === opened.record?.revision;
    const reason = same
      ? apply()
      : 'The sentence has changed meanwhile. Close this, and start again.';
    if (reason === undefined) closeDialog();
    else setRefusal(reason);
  };
  return (
    <Dialog title={title}>
      <form className="stack" onSubmit={submit}>
        {children}
        {refusal !== undefined && (
          <p className="note error" role="alert">
            {refusal}
          </p>
        )}
        <div className="row">
          <p className="muted small grow">{hint}</p>
          <Button look="primary" type="submit">
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

type FieldProps = ComponentProps<'input'> & {
  readonly label: string;
  readonly onText: (text: string) => void;
};

export function TextField({ label, onText, className = '', ...rest }: FieldProps): JSX.Element {
  return (
    <label className={rest.size ? 'field' : 'field grow'}>
      <span>{label}</span>
      <input
        className={`input ${className}`}
        onFocus={(event) => rest.autoFocus && event.target.select()}
        onChange={(event) => onText(event.target.value)}
        {...rest}
      />
    </label>
  );
}
