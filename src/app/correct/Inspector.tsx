import type { JSX } from 'react';
import { StructureScore } from '../assist/StructureScore.tsx';
import { hidesSentence, useDraft } from '../editor/draft.ts';
import { Legend } from '../help/Legend.tsx';
import { useSelection } from '../state/selection.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { BlockPanel } from './BlockPanel.tsx';
import { HintList } from './Hints.tsx';
import { SentencePanel } from './SentencePanel.tsx';
import { Suggestions } from './Suggestions.tsx';
import './correct.css';

export function Inspector(): JSX.Element {
  const hidden = useDraft(hidesSentence);
  const current = useWorkspace(currentSentence);
  const selected = useSelection((state) => state.selected);
  const sentence = hidden ? null : current;
  return (
    <aside
      className="inspector"
      aria-label="Details and actions"
      data-selected={selected ? true : undefined}
    >
      {sentence?.tds && <Suggestions tds={sentence.tds} />}
      {sentence?.tds && <HintList tds={sentence.tds} />}
      {sentence?.tds && selected ? <BlockPanel tds={sentence.tds} spot={selected} /> : <Legend />}
      {sentence && <SentencePanel sentence={sentence} />}
      {sentence?.tds && <StructureScore tds={sentence.tds} />}
    </aside>
  );
}
