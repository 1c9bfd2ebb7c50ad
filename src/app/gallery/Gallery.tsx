import type { JSX } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import { addToScratchpad } from '../documents/documents.ts';
import { closeDialog } from '../state/dialogs.ts';
import { attempt } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { Thumbnail } from '../view/Thumbnail.tsx';
import { LIST_EXAMPLES, TREES, type Example } from './examples.ts';
import { PAPER_EXAMPLES } from './paper-examples.ts';
import './gallery.css';

async function show(sentence: Sentence): Promise<void> {
  await addToScratchpad(sentence);
  prefer({ page: sentence.candidates.length > 1 ? 'compare' : 'view' });
}

function Card({ example }: { readonly example: Example }): JSX.Element {
  const { open = show } = example;
  const choose = (sentence: Sentence): void => {
    closeDialog();
    void attempt(() => open(sentence));
  };
  const { value, error } = useAsync(() => example.load(), [example]);
  return (
    <button className="example" onClick={() => value && choose(value)} aria-disabled={!value}>
      <span className="picture" aria-hidden>
        {value?.tds ? <Thumbnail tds={value.tds} notation="blocks" /> : (error ?? 'Drawing…')}
      </span>
      <strong>{example.title}</strong>
      <span className="muted small">{example.lesson}</span>
    </button>
  );
}

const SHELVES: Record<string, readonly Example[]> = {
  Trees: TREES,
  'Candidates to compare, with made-up parser scores': LIST_EXAMPLES,
  'Samuelsson’s examples, parsed now from a few model-labelled sentences each': PAPER_EXAMPLES,
};

export default function Gallery(): JSX.Element {
  return (
    <Dialog title="Examples" wide>
      {Object.entries(SHELVES).map(([title, examples]) => (
        <section key={title}>
          <h3 className="eyebrow">{title}</h3>
          <div className="shelf">
            {examples.map((example) => (
              <Card key={example.title} example={example} />
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
