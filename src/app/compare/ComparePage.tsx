import type { JSX } from 'react';
import { directionOf } from '../../diagram/text.ts';
import type { Sentence } from '../../document/sentence.ts';
import { SCORER_DESCRIPTIONS, SCORER_NAMES } from '../../rerank/scorer-names.ts';
import { sentenceText } from '../../tds/tds.ts';
import { OPEN_FILES, SHOW_GALLERY } from '../commands/app-commands.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { EntryBox } from '../input/EntryBox.tsx';
import { ReadingNote } from '../input/ReadingNote.tsx';
import { PARSE_AGAIN } from '../parse/parse-commands.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Empty.tsx';
import { Select } from '../ui/Select.tsx';
import { counted } from '../ui/words.ts';
import { FitWhole } from '../view/ScrollingFigure.tsx';
import { SentenceBar } from '../view/SentenceBar.tsx';
import { Board } from './Board.tsx';
import { useComparison } from './state.ts';
import { useRanking } from './use-ranking.ts';
import './compare.css';

export default function ComparePage(): JSX.Element {
  const guest = useComparison((state) => state.guest);
  const current = useWorkspace(currentSentence);
  const sentence = guest?.sentence ?? current;
  // A lone candidate is worth showing beside gold, or for the nucleus parser's table.
  const alone = guest || sentence?.candidates.at(0)?.parser === 'nucleus';
  const comparable = sentence && sentence.candidates.length > (alone ? 0 : 1);
  return (
    <div className="view-main compare">
      {guest ? (
        <div className="note">
          <p>{guest.title}, beside its gold structure.</p>
          <Controls />
          <Button onClick={() => prefer({ page: 'evaluate' })}>Back to Evaluate</Button>
        </div>
      ) : (
        <>
          <EntryBox />
          <SentenceBar>
            <Controls />
          </SentenceBar>
          <ReadingNote />
        </>
      )}
      {comparable ? (
        <>
          <p
            className="compared serif"
            dir={directionOf(sentence.tds ? sentenceText(sentence.tds) : '')}
            tabIndex={0}
          >
            {sentence.tds && sentenceText(sentence.tds)}
          </p>
          <Ranked sentence={sentence} />
        </>
      ) : (
        <Empty
          title="Nothing to compare yet"
          text="This sentence has no rival analyses. Paste or drop a parser’s k-best list, or several trees of the same words, or let Stemma parse the sentence."
        >
          <CommandButton command={PARSE_AGAIN}>Parse this sentence</CommandButton>
          <CommandButton command={OPEN_FILES}>Open a k-best list</CommandButton>
          <CommandButton command={SHOW_GALLERY}>See examples</CommandButton>
        </Empty>
      )}
    </div>
  );
}

function Controls(): JSX.Element {
  const scorer = usePreferences((state) => state.scorer);
  return (
    <>
      <span className="muted small scorer-description">{SCORER_DESCRIPTIONS[scorer]}</span>
      <Select
        inline
        label="Scorer"
        value={scorer}
        options={SCORER_NAMES.map((name) => [name, name])}
        onChange={(name) => prefer({ scorer: name })}
      />
      <FitWhole />
    </>
  );
}

function Ranked({ sentence }: { readonly sentence: Sentence }): JSX.Element {
  const { list, ranking, error, note } = useRanking(sentence);
  if (error) return <Empty title="The candidates could not be ranked" text={error} />;
  if (ranking) return <Board sentence={sentence} list={list} ranking={ranking} note={note} />;
  const title = `Ranking ${counted(sentence.candidates.length, 'candidate')}…`;
  return <Empty title={title} text="The first time, the model has to load." />;
}
