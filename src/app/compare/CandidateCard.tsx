import { Check, ChevronDown, ChevronUp, Pin } from 'lucide-react';
import { useMemo, useState, type JSX, type ReactNode } from 'react';
import { contrastsOf } from '../../compare/contrast.ts';
import { carriedOver } from '../../document/carry.ts';
import { withStructure, type Sentence } from '../../document/sentence.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Group } from '../../worker/compare-calls.ts';
import { commit, isCorrected } from '../correct/commit.ts';
import { notify } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { chanceText } from '../ui/words.ts';
import { CandidateDetails } from './CandidateDetails.tsx';
import { CandidateFigure } from './CandidateFigure.tsx';
import { useComparison } from './state.ts';
import { structureOf } from './use-ranking.ts';

interface Props {
  readonly sentence: Sentence;
  readonly group: Group;
  /** Its share of the scorer's vote, unless the scorer gives only an order. */
  readonly share?: number;
  /** What to tell the differences from. */
  readonly reference?: Tds;
  /** Names the reference, on the pinned card. */
  readonly rival?: string;
  readonly paneWidth: number;
  readonly pinned?: boolean;
  readonly focused?: boolean;
  /** The reasons, where no panel beside the cards has room for them. */
  readonly why?: ReactNode;
}

function adopt(sentence: Sentence, group: Group): void {
  const tds = carriedOver(sentence, structureOf(group));
  const replaced = isCorrected();
  const label = `Adopted candidate ${group.index + 1}`;
  commit({ ...withStructure(sentence, tds), chosen: group.index }, label, { automatic: tds });
  if (replaced) notify({ text: `${label} in place of your corrections. Undo brings them back.` });
}

export function CandidateCard(props: Props): JSX.Element {
  const { sentence, group, share, reference, rival, paneWidth, pinned, focused, why } = props;
  const { rank, index, members } = group;
  const [panel, setPanel] = useState<'details' | 'why' | null>(null);
  const toggle = (name: typeof panel): void => setPanel(panel === name ? null : name);
  const guest = useComparison((state) => state.guest !== null);
  const corrected = useWorkspace(isCorrected);
  const adopted = members.includes(sentence.chosen) && !corrected;
  const tds = structureOf(group);
  const ask = (): void => {
    useComparison.setState({ focused: index, pointed: null });
    if (why) toggle('why');
  };
  return (
    <article
      className="card column"
      aria-label={`Rank ${rank}`}
      data-focused={focused || undefined}
    >
      <div className="card-head row wrap">
        <h2 className="rank number">
          <span className="unseen">Rank </span>
          {rank}
        </h2>
        <Button
          look="quiet"
          className="share number"
          title="Show its score, the parts of it, and where it came from"
          aria-expanded={panel === 'details'}
          onClick={() => toggle('details')}
        >
          {share === undefined ? (
            'Details'
          ) : (
            <>
              <strong>{chanceText(share)}</strong> of the vote
            </>
          )}
          {panel === 'details' ? <ChevronUp aria-hidden /> : <ChevronDown aria-hidden />}
        </Button>
        <div className="row">
          {pinned ? (
            <span className="badge row">
              <Pin aria-hidden /> Pinned
            </span>
          ) : (
            <>
              <Button look="quiet" aria-pressed={why ? panel === 'why' : focused} onClick={ask}>
                Why
              </Button>
              <Button
                look="quiet"
                icon={Pin}
                label="Pin"
                onClick={() => useComparison.setState({ pinned: index, pointed: null })}
              />
            </>
          )}
          {!guest && (
            <Button
              icon={adopted ? Check : undefined}
              aria-disabled={adopted}
              onClick={() => adopted || adopt(sentence, group)}
            >
              {adopted ? 'In use' : 'Adopt'}
            </Button>
          )}
        </div>
      </div>
      {panel === 'details' && <CandidateDetails sentence={sentence} group={group} />}
      {reference && (
        <Differences
          tds={tds}
          reference={reference}
          rival={rival}
          file={sentence.candidates[index].file}
        />
      )}
      {panel === 'why' && why && <div className="card-panel">{why}</div>}
      <CandidateFigure
        tds={tds}
        against={reference}
        candidate={index}
        paneWidth={paneWidth}
        pinned={pinned}
      />
    </article>
  );
}

const TOLD_AT_FIRST = 2;

function Differences(props: {
  tds: Tds;
  reference: Tds;
  rival?: string;
  file?: string;
}): JSX.Element {
  const { tds, reference, rival, file } = props;
  const [all, setAll] = useState(false);
  const texts = useMemo(
    () => contrastsOf(tds, reference).map(({ texts }) => texts[0]),
    [tds, reference],
  );
  const told = all ? texts : texts.slice(0, TOLD_AT_FIRST);
  const same = tds.words.length === reference.words.length ? 'The same structure' : 'Other words';
  return (
    <p className="card-line">
      {file !== undefined && <span className="badge">{file}</span>}{' '}
      {rival && <span className="muted">Unlike {rival}: </span>}
      {told.join('; ') || same}.{' '}
      {told.length < texts.length && (
        <button className="link" onClick={() => setAll(true)}>
          {texts.length - told.length} more
        </button>
      )}
    </p>
  );
}
