import { useState, type JSX } from 'react';
import { applyStep } from '../../edit/apply.ts';
import type { Step } from '../../edit/step.ts';
import { tagOfMark } from '../../tagsets/tagsets.ts';
import { isMark, untagged, type Token } from '../../tds/tds.ts';
import { NO_TAG } from '../../tree/tree.ts';
import { useSelection } from '../state/selection.ts';
import { currentTds } from '../state/workspace.ts';
import { TextField } from '../ui/Form.tsx';
import { edit } from './commit.ts';
import { EditDialog } from './EditDialog.tsx';

/** The word that was selected when the dialog opened. */
function useWord(): [position: number, word: Token] {
  return useState((): [number, Token] => {
    const position = useSelection.getState().selected?.word ?? 0;
    return [position, currentTds()?.words[position] ?? untagged('')];
  })[0];
}

/** Makes the edit, or returns why it cannot be made. */
function tryEdit(step: Step): string | undefined {
  const tds = currentTds();
  const result = tds && applyStep(tds, step);
  if (result && !result.ok) return result.reason;
  edit(step);
}

const FORM = { label: 'Form', className: 'serif', dir: 'auto', required: true, autoFocus: true };

export function WordDialog(): JSX.Element {
  const [position, word] = useWord();
  const before = [word.form, word.tag, word.lemma ?? '', word.features ?? ''];
  const [form, setForm] = useState(before[0]);
  const [tag, setTag] = useState(before[1]);
  const [lemma, setLemma] = useState(before[2]);
  const [features, setFeatures] = useState(before[3]);
  // A form that came with a space in it ("100 000") is not split by a change of its tag.
  const forms = form === word.form ? [form] : form.trim().split(/\s+/);
  const splits = forms.length > 1;
  const apply = (): string | undefined => {
    if ([form, tag, lemma, features].every((text, i) => text === before[i])) return;
    if (splits) return tryEdit({ type: 'split-token', word: position, forms });
    return tryEdit({ type: 'set-token', word: position, form: forms[0], tag, lemma, features });
  };
  return (
    <EditDialog
      title="Edit the word"
      foot="A space in the form splits the word."
      action={splits ? `Split in ${forms.length}` : undefined}
      apply={apply}
    >
      <div className="row">
        <TextField {...FORM} value={form} onText={setForm} />
        <TextField label="Tag" size={8} required disabled={splits} value={tag} onText={setTag} />
      </div>
      <TextField
        label="Lemma"
        className="serif"
        dir="auto"
        disabled={splits}
        value={lemma}
        onText={setLemma}
      />
      <TextField
        label="Features"
        spellCheck={false}
        placeholder="Case=Nom|Number=Sing"
        disabled={splits}
        value={features}
        onText={setFeatures}
      />
    </EditDialog>
  );
}

export function InsertDialog(): JSX.Element {
  const [word, neighbour] = useWord();
  const [form, setForm] = useState('');
  const [typed, setTag] = useState('');
  const [before, setBefore] = useState(false);
  const usual = isMark({ form }) ? tagOfMark(form, currentTds()?.words ?? []) : NO_TAG;
  const tag = typed.trim() || usual;
  return (
    <EditDialog
      title="Insert a word"
      foot="Its tag decides whether it gets a block of its own."
      action="Insert"
      apply={() => tryEdit({ type: 'insert-word', word, before, form, tag })}
    >
      <div className="row">
        <TextField {...FORM} value={form} onText={setForm} />
        <TextField label="Tag" size={8} placeholder={usual} value={typed} onText={setTag} />
      </div>
      <div className="row wrap" role="radiogroup" aria-label="Place">
        {[true, false].map((side) => (
          <label key={String(side)} className="row">
            <input
              type="radio"
              name="side"
              checked={side === before}
              onChange={() => setBefore(side)}
            />
            <span>
              {side ? 'Before' : 'After'} “<bdi>{neighbour.form}</bdi>”
            </span>
          </label>
        ))}
      </div>
    </EditDialog>
  );
}
