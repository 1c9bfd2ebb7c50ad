import type { JSX } from 'react';
import { coversOf } from '../../diagram/excerpt.ts';
import type { Figure } from '../../diagram/figure.ts';
import { bottom, middle, right } from '../../diagram/geometry.ts';
import { directionOf } from '../../diagram/text.ts';
import { blockText } from '../../tds/outline.ts';
import { sentenceText, type Tds } from '../../tds/tds.ts';
import { useFolds } from '../view/folds.ts';
import { confirmPick, usePick } from './pick.ts';

/** On the figure, in its units. What it does not draw has its hint only in the list. */
export function HintTags({ tds, figure }: { tds: Tds; figure: Figure }): JSX.Element[] {
  const { hints = [], typed = '' } = usePick((state) => state.pick) ?? {};
  const covers = coversOf(tds, useFolds().folded);
  return hints.flatMap(({ block, word, letters }) => {
    const box = word === null ? figure.blocks[block] : figure.words[word];
    if (covers[block] !== block || box.width === 0 || !letters.startsWith(typed)) return [];
    const corner = figure.rtl ? right(box) : box.x;
    // Above a narrow mark, it would cover the hint of the word before.
    const isMark = word !== null && tds.words[word].role === 'punctuation';
    const place = { left: word === null ? corner : middle(box), top: box.y - 4 };
    return (
      <kbd
        key={letters}
        className="hint"
        style={isMark ? { ...place, top: bottom(box) + 6 } : place}
      >
        {letters.slice(typed.length)}
      </kbd>
    );
  });
}

/** Every hint, however small the diagram is and whatever part of it is in sight. */
export function HintList({ tds }: { readonly tds: Tds }): JSX.Element | null {
  const pick = usePick((state) => state.pick);
  if (!pick) return null;
  return (
    <section aria-label="Hints" className="hints">
      <h2 className="eyebrow">Hints</h2>
      <div className="row wrap" dir={directionOf(sentenceText(tds))}>
        {pick.hints.map(({ block, word, letters }) => (
          <button
            key={letters}
            className="row"
            disabled={!letters.startsWith(pick.typed)}
            onClick={() => confirmPick({ block, word })}
          >
            <kbd className="hint">{letters}</kbd>
            <bdi className="serif clip">
              {word === null ? `{${blockText(tds, block)}}` : tds.words[word].form}
            </bdi>
          </button>
        ))}
      </div>
    </section>
  );
}
