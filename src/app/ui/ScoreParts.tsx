import type { JSX } from 'react';
import type { Score } from '../../rerank/scorers.ts';
import { scoreText } from './words.ts';

const MEANINGS: Partial<Record<Score['parts'][number]['name'], string>> = {
  Links: 'The network’s judgement of which word depends on which',
  Readings: 'The network’s judgement of each word’s category or role',
  Phrases: 'The network’s judgement of the tree’s phrases',
  BGM: 'Block generation: which blocks depend on which',
  BEM: 'Block expansion: what each block is made of',
  WFM: 'Word filling: which words fill the blocks',
  'T&C': 'Tagging and chunking',
};

export function ScoreParts({ score }: { score: Score }): JSX.Element {
  return (
    <p className="score-parts muted number">
      {score.parts.map(({ name, value }) => (
        <span key={name} title={MEANINGS[name]}>
          {name} {scoreText(value)}{' '}
        </span>
      ))}
    </p>
  );
}
