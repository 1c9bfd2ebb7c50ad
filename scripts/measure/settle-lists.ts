// Lets gold structures answer Compare's questions on the 50-best lists of the development set.
import { readShippedModel } from '../../src/cli/models.ts';
import { analyse } from '../../src/document/entry.ts';
import { filterCandidates, satisfies, type Constraint } from '../../src/compare/constraints.ts';
import { bestQuestion, type Scored } from '../../src/compare/questions.ts';
import { prepareGold, scoresOf, sumTallies, tally, type Tally } from '../../src/metrics/scores.ts';
import { DEFAULT_SCORER } from '../../src/rerank/scorer-names.ts';
import { ranking, scoreList } from '../../src/rerank/scorers.ts';
import type { Tds } from '../../src/tds/tds.ts';
import { pairsIn } from './lists.ts';
import { goldOf } from '../corpora/reranker.ts';

interface Settling {
  readonly lists: number;
  readonly meanQuestions: number;
  readonly mostQuestions: number;
  /** Of the scorer's first choices, of the candidates settled on, and of the best on each list. */
  readonly BAS: Readonly<Record<'before' | 'after' | 'oracle', number | null>>;
}

/** Lets a gold structure answer until the list is settled. `winner` is the best candidate left. */
export function settle(
  candidates: readonly Scored[],
  gold: Tds,
): { questions: number; winner: number } {
  const constraints: Constraint[] = [];
  for (let asked; (asked = bestQuestion(candidates, constraints));) {
    const answers = asked.answers.map((answer) => answer.constraint);
    constraints.push(...answers.filter((constraint) => satisfies(gold, constraint)));
  }
  const { remaining } = filterCandidates(candidates, constraints);
  const winner = remaining.reduce((a, b) => (candidates[b].score > candidates[a].score ? b : a));
  return { questions: constraints.length, winner };
}

/** Takes one list in `every`. */
export async function settleLists(corpora: string, every = 1): Promise<Settling> {
  const model = readShippedModel();
  const asked: number[] = [];
  const picks: Record<keyof Settling['BAS'], Tally>[] = [];
  let sentence = 0;
  for await (const [entry, list] of pairsIn(corpora, 'dev')) {
    if (sentence++ % every !== 0) continue;
    const gold = goldOf(entry);
    const prepared = prepareGold({ tds: gold.tds });
    const analyses = list.parses.map((parse) => analyse(parse));
    const scores = scoreList(model, DEFAULT_SCORER, analyses);
    const tallies = analyses.map((analysis) => tally(prepared, analysis));
    const candidates = analyses.map(({ tds }, i) => ({ tds, score: scores[i].total }));
    const { questions, winner } = settle(candidates, gold.tds);
    const oracle = tallies.reduce((a, b) => (b.words.governors > a.words.governors ? b : a));
    asked.push(questions);
    picks.push({ before: tallies[ranking(scores)[0]], after: tallies[winner], oracle });
  }
  const bas = (which: keyof Settling['BAS']): number | null =>
    scoresOf(sumTallies(picks.map((pick) => pick[which]))).BAS;
  return {
    lists: asked.length,
    meanQuestions: asked.reduce((a, b) => a + b, 0) / asked.length,
    mostQuestions: Math.max(...asked),
    BAS: { before: bas('before'), after: bas('after'), oracle: bas('oracle') },
  };
}
