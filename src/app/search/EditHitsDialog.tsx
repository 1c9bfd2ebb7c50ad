import { useState, type JSX } from 'react';
import type { HitPlan } from '../../search/edit-hits.ts';
import { withLabels } from '../../search/labels.ts';
import { parseQuery } from '../../search/parse.ts';
import { printQuery, type Query } from '../../search/query.ts';
import { ROLE_NAMES } from '../../tds/quote.ts';
import { useLabels } from '../state/labels.ts';
import { attempt } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Form, TextField } from '../ui/Form.tsx';
import { Select } from '../ui/Select.tsx';
import { messageOf } from '../../base/input-error.ts';
import { editAllHits } from './edit-hits.ts';
import { CATEGORY_OPTIONS, functionOptions, type Options } from './form.ts';

type Field = HitPlan['edit']['field'];

const OF_WORD = 'It changes the words that the search names, or else each block’s content word.';
const GOVERNOR = 'Describe the new governor as in a search, such as orig:V.';

const FIELDS: Readonly<Record<Field, readonly [label: string, hint?: string]>> = {
  derived: ['Derived category'],
  original: ['Original category'],
  function: ['Function'],
  above: ['Governor, to the nearest block above', GOVERNOR],
  before: ['Governor, to the nearest block before', GOVERNOR],
  after: ['Governor, to the nearest block after', GOVERNOR],
  role: ['Role of the word', OF_WORD],
  tag: ['Tag', OF_WORD],
  lemma: ['Lemma', `${OF_WORD} _ removes it.`],
  feature: ['Feature', `${OF_WORD} Case=Nom sets one, and Case= removes it.`],
  status: ['Status of the sentence'],
};

function HitsForm({ query }: { readonly query: Query }): JSX.Element {
  const labels = useLabels();
  const fields = query.patterns.length > 0 ? (Object.keys(FIELDS) as Field[]) : ['status' as const];
  const [field, setField] = useState(fields[0]);
  const [typed, setTyped] = useState<string | null>(null);
  const choices: Partial<Record<Field, Options>> = {
    derived: CATEGORY_OPTIONS,
    original: CATEGORY_OPTIONS,
    function: functionOptions(labels),
    role: Object.entries(ROLE_NAMES),
    status: ['flagged', 'accepted', 'edited'].map((status) => [status, status]),
  };
  const [options, [, hint]] = [choices[field], FIELDS[field]];
  // In `func:with & verb:see`, the second part is the likely governor.
  const named = hint === GOVERNOR ? printQuery({ patterns: query.patterns.slice(1, 2) }) : '';
  const text = typed ?? options?.[0][0] ?? named;

  const apply = (): string | undefined => {
    const { document, listing } = useWorkspace.getState();
    if (document === null || !listing) return;
    try {
      const value = hint === GOVERNOR ? withLabels(parseQuery(text), labels) : text.trim();
      const edit = { field, value } as HitPlan['edit'];
      void attempt(() => editAllHits(document, listing.indices, { query, edit, labels }));
    } catch (error) {
      return messageOf(error);
    }
  };
  return (
    <Form
      foot="Nothing changes until you have seen the preview."
      action="Preview"
      disabled={text.trim() === ''}
      apply={apply}
    >
      <p>
        At each hit of{' '}
        <code>{printQuery({ patterns: query.patterns.slice(0, 1) }) || printQuery(query)}</code>
        {query.patterns.length > 1 && ', the first part of the search'}:
      </p>
      <Select
        label="Change the"
        value={field}
        options={fields.map((name) => [name, FIELDS[name][0]])}
        onChange={(name) => {
          setField(name);
          setTyped(null);
        }}
      />
      {options ? (
        <Select label="To" value={text} options={options} onChange={setTyped} />
      ) : (
        <TextField
          label={hint === GOVERNOR ? 'That fits' : 'To'}
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onText={setTyped}
        />
      )}
      {hint && <p className="muted small">{hint}</p>}
    </Form>
  );
}

export default function EditHitsDialog(): JSX.Element {
  const query = useWorkspace((state) => state.listing?.query);
  return <Dialog title="Edit all hits">{query && <HitsForm query={query} />}</Dialog>;
}
