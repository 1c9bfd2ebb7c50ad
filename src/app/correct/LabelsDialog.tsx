import { Plus, X } from 'lucide-react';
import { useState, type JSX } from 'react';
import {
  functionName,
  functionsOf,
  isBuiltIn,
  labelFault,
  LABEL_LENGTH,
} from '../../tds/labels.ts';
import { documentStore } from '../state/document-store.ts';
import { currentLabels } from '../state/labels.ts';
import { attempt } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import { capitalised } from '../ui/words.ts';
import { functionKey } from './function-commands.ts';

/** `value` is what blocks store. A new label has none yet, and takes its first name. */
interface Row {
  readonly value?: string;
  readonly text: string;
}

function refusalOf(
  entries: readonly (readonly [value: string, name: string])[],
): string | undefined {
  for (const [i, [value, name]] of entries.entries()) {
    const fault = labelFault(name);
    if (fault) return `${capitalised(fault)}.`;
    const twin = entries.slice(0, i).find((other) => other[0] === value || other[1] === name);
    if (twin)
      return `“${name}” already stands for ${twin[1] === name ? 'another function' : `“${twin[1]}”`}.`;
  }
}

export default function LabelsDialog(): JSX.Element {
  const [document] = useState(() => useWorkspace.getState().document ?? '');
  const [rows, setRows] = useState((): Row[] => {
    const labels = currentLabels();
    return functionsOf(labels).map((value) => {
      const name = functionName(value, labels);
      return { value, text: isBuiltIn(value) && name === functionName(value) ? '' : name };
    });
  });
  const apply = (): string | undefined => {
    const entries = rows
      .map(({ value, text }) => [value ?? text.trim(), text.trim()])
      .filter(([value]) => value !== '')
      .map(([value, name]) => [value, name || functionName(value)] as const);
    const reason = refusalOf(entries);
    if (reason) return reason;
    const own = entries.filter(
      ([value, name]) => !isBuiltIn(value) || name !== functionName(value),
    );
    if (own.length > 0) prefer({ functions: true });
    const labels = own.length > 0 ? Object.fromEntries(own) : undefined;
    void attempt(() => documentStore.update(document, { labels }));
  };
  const add = (
    <Button icon={Plus} onClick={() => setRows([...rows, { text: '' }])}>
      Add a label
    </Button>
  );
  return (
    <Dialog title="This document’s labels">
      <Form foot={add} apply={apply}>
        <p className="muted small">
          Call the functions what your language or your course calls them: <i>soggetto</i>,{' '}
          <i>Akkusativobjekt</i>. A label of your own can go on any dependent, and stays on its
          blocks if you remove it here.
        </p>
        {rows.map(({ value, text }, i) => (
          <div key={i} className="row label-row">
            <label className="field inline grow">
              <span>{value === undefined ? 'New label' : functionName(value)}</span>
              <input
                className="input grow"
                dir="auto"
                maxLength={LABEL_LENGTH}
                autoFocus={i === 0 || value === undefined}
                placeholder={value && functionName(value)}
                value={text}
                onChange={({ target }) => setRows(rows.with(i, { value, text: target.value }))}
              />
            </label>
            {!isBuiltIn(value) && (
              <Button
                look="quiet"
                icon={X}
                label={`Remove ${text || 'this label'}`}
                onClick={() => setRows(rows.toSpliced(i, 1))}
              />
            )}
            {functionKey(i) && <kbd aria-hidden>{functionKey(i)}</kbd>}
          </div>
        ))}
      </Form>
    </Dialog>
  );
}
