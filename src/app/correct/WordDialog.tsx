import { useState, type JSX, type SyntheticEvent } from 'react';
import { closeDialog } from '../state/dialogs.ts';
import { notify } from '../state/notices.ts';
import { useSelection } from '../state/selection.ts';
import { currentTds } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { edit } from './commit.ts';

export default function WordDialog(): JSX.Element {
  const [position] = useState(() => useSelection.getState().selected?.word ?? 0);
  const [tds] = useState(() => currentTds());
  const word = tds?.words[position] ?? { form: '', tag: '' };
  const [form, setForm] = useState(word.form);
  const [tag, setTag] = useState(word.tag);
  // A form that came with a space in it ("100 000") is not split by a change of its tag.
  const forms = form === word.form ? [form] : form.trim().split(/\s+/);

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    closeDialog();
    if (currentTds() !== tds)
      notify({
        text: 'The sentence changed meanwhile, so the word was not edited.',
        tone: 'warning',
      });
    else if (forms.length > 1) edit({ type: 'split-token', word: position, forms });
    else if (form !== word.form || tag !== word.tag)
      edit({ type: 'set-token', word: position, form: forms[0], tag: tag.trim() });
  };
  return (
    <Dialog title="Edit the word">
      <form className="stack" onSubmit={submit}>
        <div className="row">
          <label className="field grow">
            <span>Form</span>
            <input
              className="input serif"
              dir="auto"
              required
              autoFocus
              value={form}
              onFocus={(event) => event.target.select()}
              onChange={(event) => setForm(event.target.value)}
            />
          </label>
          <label className="field">
            <span>Tag</span>
            <input
              className="input"
              size={8}
              required
              disabled={forms.length > 1}
              value={tag}
              onChange={(event) => setTag(event.target.value)}
            />
          </label>
        </div>
        <div className="row">
          <p className="muted small grow">A space in the form splits the word.</p>
          <Button look="primary" type="submit">
            {forms.length > 1 ? `Split in ${forms.length}` : 'Apply'}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
