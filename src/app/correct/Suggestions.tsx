import type { JSX } from 'react';
import { blockText } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { Misgiving } from '../assist/Misgiving.tsx';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { chanceText } from '../ui/words.ts';
import { confirmPick, usePick } from './pick.ts';

/** The model's likeliest governors for the block that is being moved. */
export function Suggestions({ tds }: { readonly tds: Tds }): JSX.Element | null {
  const suggestions = usePick((state) => state.pick?.suggestions);
  const language = useWorkspace((state) => currentSentence(state)?.language);
  if (!suggestions?.length) return null;
  return (
    <section aria-label="Likeliest governors" className="suggestions">
      <h2 className="eyebrow">Likeliest governors</h2>
      <div className="actions">
        {suggestions.map(({ block, probability }, i) => (
          <button key={block} onClick={() => confirmPick({ block, word: null })}>
            <span className="serif clip grow">{blockText(tds, block)}</span>
            <span className="muted number">{chanceText(probability)}</span>
            <kbd>{i + 1}</kbd>
          </button>
        ))}
      </div>
      <Misgiving tds={tds} scorer="combined" language={language} />
    </section>
  );
}
