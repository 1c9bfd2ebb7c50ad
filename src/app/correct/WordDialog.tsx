import { useState, type JSX, type SyntheticEvent } from 'react';
import { applyStep } from '../../edit/apply.ts';
import type { Step } from '../../edit/step.ts';
import { untagged, type Token } from '../../tds/tds.ts';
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
  const word: Token = tds?.words[position] ?? untagged('');
  const [form, setForm] = useState(word.form);
  const [tag, setTag] = useState(word.tag);
  const [lemma, setLemma] = useState(word.lemma ?? '');
  const [features, setFeatures] = useState(word.features ?? '');
  const [refusal, setRefusal] = useState<string | null>(null);
  // A form that came with a space in it ("100 000") is not split by a change of its tag.
  const forms = form === word.form ? [form] : form.trim().split(/\s+/);

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const step: Step =
      forms.length > 1
        ? { type: 'split-token', word: position, forms }
        : { type: 'set-token', word: position, form: forms[0], tag, lemma, features };
    const before = [word.form, word.tag, word.lemma ?? '', word.features ?? ''];
    if (!tds || [form, tag, lemma, features].every((text, i) => text === before[i]))
      return closeDialog();
    // What was typed stays in the dialog, to be mended.
    const result = applyStep(tds, step);
    if (!result.ok) return setRefusal(result.reason);
    closeDialog();
    if (currentTds() !== tds)
      notify({
        text: 'The sentence changed meanwhile, so the word was not edited.',
        tone: 'warning',
      });
    else edit(step);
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
        <label className="field">
          <span>Lemma</span>
          <input
            className="input serif"
            dir="auto"
            disabled={forms.length > 1}
            value={lemma}
            onChange={(event) => setLemma(event.target.value)}
          />
        </label>
        <label className="field">
          <span>Features</span>
          <input
            className="input"
            spellCheck={false}
            placeholder="Case=Nom|Number=Sing"
            disabled={forms.length > 1}
            value={features}
            onChange={(event) => setFeatures(event.target.value)}
          />
        </label>
        {refusal !== null && (
          <p className="note error" role="alert">
            {refusal}
          </p>
        )}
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
