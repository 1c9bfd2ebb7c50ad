import { useMemo, type JSX, type SubmitEvent } from 'react';
import { create } from 'zustand';
import { STATUSES } from '../../document/sentence.ts';
import { printQuery, type Relation } from '../../search/query.ts';
import { CATEGORIES } from '../../tds/tds.ts';
import { closeDialog } from '../state/dialogs.ts';
import { documentStore } from '../state/document-store.ts';
import { useLabels } from '../state/labels.ts';
import { attempt } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/Form.tsx';
import { Select } from '../ui/Select.tsx';
import { useAsync } from '../ui/use-async.ts';
import { capitalised } from '../ui/words.ts';
import { CATEGORY_OPTIONS, EMPTY_FORM, functionOptions, queryOf } from './form.ts';
import type { FieldKey, Form, Options } from './form.ts';
import { runSearch, summaryOf } from './run.ts';
import { Syntax } from './Syntax.tsx';

/** A field with no options takes text. */
type Field = readonly [key: FieldKey, label: string, options?: Options];

const ANY = ['', 'Any'] as const;
const TRANSFERENCES: Options = [
  ['', 'Any or none'],
  ['*>*', 'Any transference'],
  ...CATEGORIES.flatMap((from) =>
    CATEGORIES.filter((to) => to !== from).map(
      (to) => [`${from}>${to}`, `${from} → ${to}`] as const,
    ),
  ),
];
const SIZES: Options = [
  ['', 'Any or none'],
  ['*', 'Any junction'],
  ...['2', '3', '4', '3+', '5+'].map(
    (n) => [n, `${n.replace('+', ' or more')} conjuncts`] as const,
  ),
];

const FIELDS: readonly Field[] = [
  ['word', 'Word'],
  ['lemma', 'Lemma'],
  ['tag', 'Tag'],
  ['feature', 'Feature'],
  ['relation', 'Relation in the source'],
  ['functional', 'Functional word'],
  ['function', 'Function', [ANY]],
  ['original', 'Original category', [ANY, ...CATEGORY_OPTIONS]],
  ['derived', 'Derived category', [ANY, ...CATEGORY_OPTIONS]],
  ['transference', 'Transference', TRANSFERENCES],
  ['junction', 'Junction size', SIZES],
];

const SENTENCE_FIELDS: readonly Field[] = [
  ['id', 'Id of its sentence'],
  ['comment', 'Text in a comment'],
];

/** The form keeps its fields between visits, as searches are refined more often than begun. */
const useForm = create<Form>(() => EMPTY_FORM);

export default function SearchForm(): JSX.Element {
  const form = useForm();
  const document = useWorkspace((state) => state.document);
  const query = useMemo(() => queryOf(form), [form]);
  const text = printQuery(query);
  const { latest: found } = useAsync(
    () => (document === null ? null : documentStore.search(document, query)),
    [document, query],
  );
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    closeDialog();
    void attempt(() => runSearch(text));
  };
  return (
    <Dialog title="Search" wide>
      <form className="stack search-form" onSubmit={submit}>
        <Section part="block" legend="Find a block" />
        <Section part="governor" legend="Whose governor has" />
        <Section part="dependent" legend="With a dependent that has" />
        <div className="row wrap search-form-foot">
          <Select
            inline
            label="Status of the sentence"
            value={form.status}
            options={[ANY, ...STATUSES.map((status) => [status, capitalised(status)] as const)]}
            onChange={(status) => useForm.setState({ status })}
          />
          <output className="grow" aria-label="Query">
            {text ? <code>{text}</code> : <span className="muted">Fill in any of the fields.</span>}
            {text && found && <span className="muted">{summaryOf(found)}</span>}
          </output>
          <Button onClick={() => useForm.setState(EMPTY_FORM)}>Clear</Button>
          <Button look="primary" type="submit">
            Search
          </Button>
        </div>
      </form>
      <Syntax />
    </Dialog>
  );
}

function Section({ part, legend }: { part: 'block' | Relation; legend: string }): JSX.Element {
  const fields = useForm((form) => form[part]);
  const functions = functionOptions(useLabels());
  const set = (key: FieldKey, value: string): void =>
    useForm.setState({ [part]: { ...fields, [key]: value } });
  return (
    <fieldset>
      <legend className="eyebrow">{legend}</legend>
      {(part === 'block' ? [...FIELDS, ...SENTENCE_FIELDS] : FIELDS).map(([key, label, options]) =>
        options ? (
          <Select
            key={key}
            label={label}
            value={fields[key] ?? ''}
            options={key === 'function' ? [...options, ...functions] : options}
            onChange={(value) => set(key, value)}
          />
        ) : (
          <TextField
            key={key}
            label={label}
            autoFocus={part === 'block' && key === 'word'}
            autoCapitalize="off"
            spellCheck={false}
            value={fields[key] ?? ''}
            onText={(value) => set(key, value)}
          />
        ),
      )}
    </fieldset>
  );
}
