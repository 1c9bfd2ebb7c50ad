import { analyse, toParse, type Analysis } from '../document/entry.ts';
import type { Candidate } from '../document/sentence.ts';
import { filterCandidates, type Constraint } from '../compare/constraints.ts';
import { bestQuestion, type Question } from '../compare/questions.ts';
import { explain } from '../rerank/explain.ts';
import { canJudge, type Judge } from '../rerank/judge.ts';
import { reasonsOf, type Reason } from '../rerank/reasons.ts';
import type { ScorerName } from '../rerank/scorer-names.ts';
import { ranking, scoreList, type Score } from '../rerank/scorers.ts';
import { structureKey } from '../tds/canonical.ts';
import type { Tds } from '../tds/tds.ts';
import { judgeAtHand, judgeFor } from './models.ts';

/** A sentence's candidates. Calls with the same key share one conversion and scoring. */
export interface List {
  readonly key: string;
  readonly candidates: readonly Candidate[];
  readonly scorer: ScorerName;
  readonly language?: string;
}

/** The candidates that give one structure. */
export interface Group {
  /** From 1, among all groups, ruled out or not. */
  readonly rank: number;
  /** Its best candidate's place in the input, and that candidate's score. */
  readonly index: number;
  readonly score: Score;
  readonly members: number[];
  /** As JSON: the page would stall on taking in thousands of structures that it may never draw. */
  readonly structure: string;
}

export interface Ranking {
  /** Those that meet the constraints, best first. */
  readonly groups: readonly Group[];
  readonly best: Group;
  readonly total: number;
  /** The constraints that no candidate meets, which were passed over. */
  readonly unmet: readonly number[];
  readonly question: Question | null;
  /** The network has not come yet. Ask again with a new key when `prepareJudge` is done. */
  readonly provisional: boolean;
}

interface Prepared {
  readonly key: string;
  readonly judge: Judge & { readonly provisional?: boolean };
  readonly analyses: readonly Analysis[];
  readonly folded: readonly { group: Group; tds: Tds; score: number }[];
}

let last: Prepared | null = null;

export function analysesOf(candidates: readonly Candidate[]): Analysis[] {
  // Two parsers' scores cannot be compared.
  const mixed = candidates.some(({ parser }) => parser !== candidates[0].parser);
  return candidates.map((candidate) =>
    analyse(toParse(mixed ? { ...candidate, score: undefined } : candidate)),
  );
}

async function prepare({ key, candidates, scorer, language }: List): Promise<Prepared> {
  if (last?.key === key) return last;
  const analyses = analysesOf(candidates);
  const judge = await judgeAtHand(scorer, language);
  const scores = scoreList(judge, scorer, analyses);
  const folded = new Map<string, Prepared['folded'][number]>();
  for (const index of ranking(scores)) {
    const [{ tds }, score] = [analyses[index], scores[index]];
    const name = structureKey(tds);
    const known = folded.get(name);
    if (known) known.group.members.push(index);
    else {
      const group = {
        rank: folded.size + 1,
        index,
        score,
        members: [index],
        structure: JSON.stringify(tds),
      };
      folded.set(name, { group, tds, score: score.total });
    }
  }
  return (last = { key, judge, analyses, folded: [...folded.values()] });
}

export async function rank(list: List, constraints: readonly Constraint[]): Promise<Ranking> {
  const { judge, folded } = await prepare(list);
  const { remaining, unmet } = filterCandidates(folded, constraints);
  return {
    groups: remaining.map((i) => folded[i].group),
    best: folded[0].group,
    total: folded.length,
    unmet,
    question: bestQuestion(folded, constraints),
    provisional: judge.provisional ?? false,
  };
}

export async function prepareJudge(scorer: ScorerName, language?: string): Promise<void> {
  await judgeFor(scorer, language);
}

export async function why(list: List, a: number, b: number): Promise<Reason[]> {
  const { judge, analyses } = await prepare(list);
  return reasonsOf(explain(judge, list.scorer, analyses, a, b), analyses[a].tds, analyses[b].tds);
}

/** Null if the scorer cannot judge the sentence. */
export async function winner(
  candidates: readonly Candidate[],
  scorer: ScorerName,
  language?: string,
): Promise<{ chosen: number; tds: Tds } | null> {
  const analyses = analysesOf(candidates);
  const judge = await judgeFor(scorer, language);
  if (scorer !== 'parser' && !canJudge(judge, analyses[0].tds.words)) return null;
  const [chosen] = ranking(scoreList(judge, scorer, analyses));
  return { chosen, tds: analyses[chosen].tds };
}
