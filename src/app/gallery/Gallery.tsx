import type { JSX } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import { languageName } from '../../parse/language-names.ts';
import { addToScratchpad } from '../documents/documents.ts';
import { CANDIDATES, parseTokens } from '../parse/parse-text.ts';
import { closeDialog } from '../state/dialogs.ts';
import { documentStore } from '../state/document-store.ts';
import { runJob } from '../state/jobs.ts';
import { attempt } from '../state/notices.ts';
import { prefer, type PageName } from '../state/preferences.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { Thumbnail } from '../view/Thumbnail.tsx';
import { LIST_EXAMPLES, TREES, type Example } from './examples.ts';
import { LANGUAGE_EXAMPLES, PAPER_EXAMPLES, type ParsedExample } from './parsed-examples.ts';
import './gallery.css';

async function show(
  sentence: Sentence,
  page: PageName = sentence.candidates.length > 1 ? 'compare' : 'view',
): Promise<void> {
  await addToScratchpad(sentence);
  prefer({ page });
}

function Card({ example }: { readonly example: Example }): JSX.Element {
  const choose = (sentence: Sentence): void => {
    closeDialog();
    void attempt(() => show(sentence));
  };
  const { value, error } = useAsync(async () => {
    const typed = await documentStore.readTyped(example.text);
    if (typed.kind !== 'sentence') throw new Error('The example could not be read.');
    return typed.sentence;
  }, [example]);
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

function TextCard({
  example,
  page,
}: {
  readonly example: ParsedExample;
  readonly page: PageName;
}): JSX.Element {
  const [language, text, lesson] = example;
  const choose = (): void => {
    closeDialog();
    void runJob('Parsing the example', async (report, signal) => {
      const sentence = await parseTokens(
        { written: text },
        language,
        CANDIDATES.many,
        report,
        'nucleus',
      );
      if (!signal.aborted) await show(sentence, page);
    });
  };
  return (
    <button className="example" onClick={choose}>
      <span className="eyebrow">{languageName(language)}</span>
      <strong className="serif" lang={language}>
        {text}
      </strong>
      <span className="muted small">{lesson}</span>
    </button>
  );
}

const cards = (examples: readonly Example[]): JSX.Element[] =>
  examples.map((example) => <Card key={example.title} example={example} />);
const textCards = (examples: readonly ParsedExample[], page: PageName): JSX.Element[] =>
  examples.map((example) => <TextCard key={example[1]} example={example} page={page} />);

const SHELVES: Record<string, readonly JSX.Element[]> = {
  Trees: cards(TREES),
  'Five more languages, parsed when you choose one': textCards(LANGUAGE_EXAMPLES, 'view'),
  'Candidates to compare, with made-up parser scores': cards(LIST_EXAMPLES),
  'Samuelsson’s examples, for the nucleus parser': textCards(PAPER_EXAMPLES, 'compare'),
};

export default function Gallery(): JSX.Element {
  return (
    <Dialog title="Examples" wide>
      {Object.entries(SHELVES).map(([title, examples]) => (
        <section key={title}>
          <h3 className="eyebrow">{title}</h3>
          <div className="shelf">{examples} </div>
        </section>
      ))}
    </Dialog>
  );
}
