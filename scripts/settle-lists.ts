// Lets gold structures answer Compare's questions on the 50-best lists of the development set.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { analyse } from '../src/document/entry.ts';
import { readText } from '../src/formats/read/read.ts';
import { settle } from '../src/metrics/questions.ts';
import { prepareGold, scoresOf, sumTallies, tally, type Tally } from '../src/metrics/scores.ts';
import { readModel } from '../src/model/file.ts';
import { DEFAULT_MODEL_PATH, DEFAULT_SCORER } from '../src/model/scorer-names.ts';
import { ranking, scoreList } from '../src/model/scorers.ts';

export interface Settling {
  readonly lists: number;
  readonly meanQuestions: number;
  readonly mostQuestions: number;
  /** Of the scorer's first choices, of the candidates settled on, and of the best on each list. */
  readonly BAS: Readonly<Record<'before' | 'after' | 'oracle', number | null>>;
}

/** Takes one list in `every`. */
export function settleLists(corpora: string, every = 1): Settling {
  const model = readModel(readFileSync(join('public', DEFAULT_MODEL_PATH)));
  const treebank = readFileSync(join(corpora, 'treebanks/dev.mrg'), 'utf8');
  const kBest = gunzipSync(readFileSync(join(corpora, 'kbest/dev.50best.gz'))).toString();
  const golds = readText(treebank, 'dev.mrg', { repeats: 'sentences' }).entries;
  const asked: number[] = [];
  const picks: Record<keyof Settling['BAS'], Tally>[] = [];
  for (const [sentence, list] of readText(kBest, 'dev.50best').entries.entries()) {
    if (sentence % every !== 0) continue;
    const gold = analyse(golds[sentence].parses[0]);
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
