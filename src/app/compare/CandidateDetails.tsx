import type { JSX } from 'react';
import type { Candidate, Sentence } from '../../document/sentence.ts';
import type { Group } from '../../worker/compare-calls.ts';
import { ScoreParts } from '../ui/ScoreParts.tsx';
import { scoreText } from '../ui/words.ts';
import { NucleusTable } from './NucleusTable.tsx';

const PARSERS = { treegram: 'Tree-gram', nucleus: 'Nucleus', fallback: 'Fallback' };
const MAX_LISTED = 4;

/** Its rank and score in the parser that made it. */
function origin(candidates: readonly Candidate[], index: number): string {
  const { parser, score, file, dependencies } = candidates[index];
  const isKin = (other: Candidate): boolean => other.parser === parser && other.file === file;
  const maker = file ?? (parser ? PARSERS[parser] : dependencies ? 'Source' : 'Parser');
  if (file !== undefined && candidates.filter(isKin).length === 1) return file;
  const rank = candidates.slice(0, index + 1).filter(isKin).length;
  return `${maker} #${rank}${score === undefined ? '' : ` (${scoreText(score)})`}`;
}

/** A candidate's score with its parts, and where it came from. */
export function CandidateDetails({
  sentence,
  group,
}: {
  readonly sentence: Sentence;
  readonly group: Group;
}): JSX.Element {
  const { candidates, language = 'en' } = sentence;
  const { index, members, score } = group;
  const same = members.filter((member) => member !== index);
  const listed = same
    .slice(0, MAX_LISTED)
    .map((member) =>
      candidates[member].file === undefined ? `#${member + 1}` : origin(candidates, member),
    );
  return (
    <div className="card-panel small number">
      <p>
        Score <strong>{scoreText(score.total)}</strong> · {origin(candidates, index)}
        {same.length > 0 && ` · same structure: ${listed.join(', ')}`}
        {same.length > MAX_LISTED && ` and ${same.length - MAX_LISTED} more`}
      </p>
      <ScoreParts score={score} />
      {members.some((member) => candidates[member].parser === 'nucleus') && (
        <NucleusTable group={group} language={language} />
      )}
    </div>
  );
}
