import { useState, type ComponentProps, type JSX, type ReactNode, type SubmitEvent } from 'react';
import { closeDialog } from '../state/dialogs.ts';
import { Button } from './Button.tsx';

export interface FormProps {
  /** Stands beside the button. */
  readonly foot: ReactNode;
  readonly action?: string;
  readonly disabled?: boolean;
  /** Does it, or returns why not. What was typed then stays, to be mended. */
  readonly apply: () => string | undefined;
  readonly children: ReactNode;
}

/** A dialog's form, which closes the dialog once it is applied. */
export function Form({
  foot,
  action = 'Apply',
  disabled,
  apply,
  children,
}: FormProps): JSX.Element {
  const [refusal, setRefusal] = useState<string>();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const reason = apply();
    if (reason === undefined) closeDialog();
    else setRefusal(reason);
  };
  return (
    <form className="stack" onSubmit={submit} onChange={() => setRefusal(undefined)}>
      {children}
      {refusal !== undefined && (
        <p className="note error" role="alert">
          {refusal}
        </p>
      )}
      <div className="row">
        <div className="grow">
          {typeof foot === 'string' ? <p className="muted small">{foot}</p> : foot}
        </div>
        <Button look="primary" type="submit" disabled={disabled}>
          {action}
        </Button>
      </div>
    </form>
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
