import { Check, Pin } from 'lucide-react';
import type { JSX } from 'react';
import { carriedOver } from '../../document/carry.ts';
import type { Candidate, Sentence } from '../../document/sentence.ts';
import type { Tds } from '../../tds/tds.ts';
import type { Group } from '../../worker/compare-calls.ts';
import { commit, isCorrected, withStructure } from '../correct/commit.ts';
import { notify } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { ScoreParts } from '../ui/ScoreParts.tsx';
import { scoreText } from '../ui/words.ts';
import { CandidateFigure } from './CandidateFigure.tsx';
import { useComparison } from './state.ts';
import { structureOf } from './use-ranking.ts';

interface Props {
  readonly sentence: Sentence;
  readonly group: Group;
  readonly best: Group;
  /** What to highlight the differences from. */
  readonly reference?: Tds;
  readonly paneWidth: number;
  readonly pinned?: boolean;
  readonly focused?: boolean;
}

const PARSERS = { treegram: 'Tree-gram', nucleus: 'Nucleus', fallback: 'Fallback' };
const MAX_LISTED = 4;

function adopt(sentence: Sentence, group: Group): void {
  const tds = carriedOver(sentence, structureOf(group));
  const replaced = isCorrected();
  const label = `Adopted candidate ${group.index + 1}`;
  commit({ ...withStructure(sentence, tds), chosen: group.index }, label, { automatic: tds });
  if (replaced) notify({ text: `${label} in place of your corrections. Undo brings them back.` });
}

/** Its rank and score in the parser that made it. */
function origin(candidates: readonly Candidate[], index: number): string {
  const { parser, score, file, dependencies } = candidates[index];
  const isKin = (other: Candidate): boolean => other.parser === parser && other.file === file;
  const maker = file ?? (parser ? PARSERS[parser] : dependencies ? 'Source' : 'Parser');
  if (file !== undefined && candidates.filter(isKin).length === 1) return file;
  const rank = candidates.slice(0, index + 1).filter(isKin).length;
  return `${maker} #${rank}${score === undefined ? '' : ` (${scoreText(score)})`}`;
}

export function CandidateCard(props: Props): JSX.Element {
  const { sentence, group, best, reference, paneWidth, pinned, focused } = props;
  const { rank, index, members, score } = group;
  const guest = useComparison((state) => state.guest !== null);
  const corrected = useWorkspace(isCorrected);
  const adopted = members.includes(sentence.chosen) && !corrected;
  const folded = members
    .filter((member) => member !== index)
    .map((member) =>
      sentence.candidates[member].file === undefined
        ? `#${member + 1}`
        : origin(sentence.candidates, member),
    );
  const listed =
    folded.slice(0, MAX_LISTED).join(', ') +
    (folded.length > MAX_LISTED ? ` and ${folded.length - MAX_LISTED} more` : '');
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
        <p className="card-scores number">
          <strong>{scoreText(score.total)}</strong>
          {rank > 1 && (
            <span className="muted"> ({scoreText(score.total - best.score.total, true)})</span>
          )}
          {' · '}
          {origin(sentence.candidates, index)}
        </p>
        <div className="row">
          {pinned ? (
            <span className="badge row">
              <Pin aria-hidden /> Pinned
            </span>
          ) : (
            <>
              <Button
                look="quiet"
                aria-pressed={focused}
                onClick={() => useComparison.setState({ focused: index, pointed: null })}
              >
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
      <ScoreParts score={score}>
        {folded.length > 0 && <em>same structure: {listed}</em>}
      </ScoreParts>
      <CandidateFigure
        tds={structureOf(group)}
        against={reference}
        candidate={index}
        paneWidth={paneWidth}
        pinned={pinned}
      />
    </article>
  );
}
