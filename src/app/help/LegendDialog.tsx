import type { JSX } from 'react';
import { drawStructure, type FigureLayout } from '../../diagram/draw.ts';
import { sentenceText } from '../../tds/tds.ts';
import { FigureView } from '../diagram/FigureView.tsx';
import { documentStore } from '../state/document-store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';

type Lesson = FigureLayout & Readonly<Record<'title' | 'tree' | 'text', string>>;

const LESSONS: readonly Lesson[] = [
  {
    title: 'Blocks',
    tree: '(S (NP (DT the) (NN dog)) (VP (VBZ is) (VP (VBG sleeping))))',
    text: 'Lucien Tesnière saw a sentence as blocks of words. Each has one content word, which carries the meaning, and the functional words that serve it, here in grey. A block hangs below its governor: the block that it completes or describes.',
  },
  {
    title: 'Bricks',
    tree: '(S (NP (JJ old) (NNS friends)) (VP (VBP sing) (ADVP (RB well))))',
    text: 'There are four categories: verb (V), noun (N), adjective (J) and adverb (A). The lower brick is the original category, which comes from the content word. The upper brick is the derived category: the part that the block plays for its governor.',
  },
  {
    title: 'Transference',
    tree: '(NP (NP (DT the) (NN book)) (PP (IN of) (NP (NNP Peter))))',
    text: 'When the two bricks differ, the block has been transferred. “Peter” is a noun, but “of Peter” describes a book as an adjective would. The functional word that does this, “of”, is the transferrer.',
  },
  {
    title: 'Junction',
    tree: '(S (NP (NNS cats) (CC and) (NNS dogs)) (VP (VBP play)))',
    text: 'In “cats and dogs” neither word governs the other. They are conjuncts, and the yellow box joins them into one block, which shares a governor and may share dependents.',
  },
  {
    title: 'Valency',
    tree: '(S (NP (NNP Alfred)) (VP (VBZ gives) (NP (PRP it)) (PP (TO to) (NP (NNP Charles))) (ADVP (RB gladly))))',
    text: 'A verb calls for up to three actants: the one who acts, the one acted on, and the one who gains or loses by it. Their number is its valency. Circumstants tell when, where or how, and any verb may have any number. Press U to see these functions.',
    functions: true,
  },
  {
    title: 'Tesnière’s notation',
    tree: '(S (NP (NP (DT the) (NN friend)) (PP (IN of) (NP (NNP Mary)))) (VP (VBZ is) (ADJP (JJ happy))))',
    text: 'He wrote I for a verb, O for a noun, A for an adjective and E for an adverb. Strokes number the actants, and a T marks a transference. A predicative, which says what an actant is, shares a ring with its verb.',
    notation: 'stemma',
  },
];

function Picture({ tree, notation, functions }: Lesson): JSX.Element {
  const { value } = useAsync(() => documentStore.structureOf({ tree }), [tree]);
  return (
    <div className="picture">
      <div className="thumbnail">
        {value && (
          <FigureView
            figure={drawStructure(value, { notation, functions })}
            label={`Diagram: ${sentenceText(value)}`}
          />
        )}
      </div>
    </div>
  );
}

export default function LegendDialog(): JSX.Element {
  return (
    <Dialog title="How to read a diagram" wide>
      <div className="lessons" tabIndex={0} role="group" aria-label="Lessons">
        {LESSONS.map((lesson) => (
          <section key={lesson.title}>
            <Picture {...lesson} />
            <h3>{lesson.title}</h3>
            <p>{lesson.text}</p>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
