import type { JSX } from 'react';
import { documentStore } from '../state/document-store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { Thumbnail } from '../view/Thumbnail.tsx';

const LESSONS = [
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
];

function Picture({ tree }: { readonly tree: string }): JSX.Element {
  const { value } = useAsync(() => documentStore.structureOf({ tree }), [tree]);
  return <div className="picture">{value && <Thumbnail tds={value} notation="blocks" />}</div>;
}

export default function LegendDialog(): JSX.Element {
  return (
    <Dialog title="How to read a diagram" wide>
      <div className="lessons" tabIndex={0} role="group" aria-label="Lessons">
        {LESSONS.map(({ title, tree, text }) => (
          <section key={title}>
            <Picture tree={tree} />
            <h3>{title}</h3>
            <p>{text}</p>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
