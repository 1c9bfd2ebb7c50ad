// Trains the perceptron of src/convert/penn/normalise/tagger.ts: npm run train:tagger -- CORPORA
import { writeFileSync } from 'node:fs';
import { retag } from '../../src/convert/penn/normalise/retag.ts';
import { bestTag, cluesAt, type Weights } from '../../src/convert/penn/normalise/tagger.ts';
import { mixed, treebankTrees } from '../corpora/treebanks.ts';

const OUTPUT = 'src/convert/penn/normalise/tagger.generated.json';
/** CRAFT is large and narrow, so only one tree in so many is used. */
const CRAFT_STRIDE = 16;
const EPOCHS = 5;
/** The table ships with the page, so only the most useful weights are kept, and then retrained. */
const KEPT_WEIGHTS = 7_000;

interface Example {
  readonly clues: string[];
  readonly tag: string;
}

const examples: Example[] = [];
const craft = treebankTrees('train-craft').filter((_, i) => i % CRAFT_STRIDE === 0);
for (const tree of [...craft, ...treebankTrees('train-gum'), ...treebankTrees('train-masc')])
  retag(tree, (word, site) => {
    examples.push({ clues: cluesAt(site), tag: word.label });
    return word.label;
  });
const tags = [...new Set(['NN', ...examples.map(({ tag }) => tag)])];

interface Learnt {
  readonly clue: string;
  readonly tag: string;
  readonly weight: number;
}

/** An averaged perceptron (Collins 2002), over all weights or only those that are `allowed`. */
function train(allowed?: Weights): Learnt[] {
  const weights = new Map<string, Map<string, number>>();
  // A weight's sum over all steps so far is `step * weight - lag`.
  const lags = new Map<string, number>();
  let step = 0;

  function update(clue: string, tag: string, change: number): void {
    if (allowed && !allowed.get(clue)?.has(tag)) return;
    const row = weights.get(clue) ?? new Map<string, number>();
    weights.set(clue, row.set(tag, (row.get(tag) ?? 0) + change));
    const key = `${clue}\t${tag}`;
    lags.set(key, (lags.get(key) ?? 0) + step * change);
  }

  for (let epoch = 0; epoch < EPOCHS; epoch++)
    for (const { clues, tag } of mixed(examples)) {
      step++;
      const guess = bestTag(weights, clues, tags);
      if (guess === tag) continue;
      for (const clue of clues) {
        update(clue, tag, 1);
        update(clue, guess, -1);
      }
    }
  return [...lags].map(([key, lag]) => {
    const [clue, tag] = key.split('\t');
    return { clue, tag, weight: (weights.get(clue)?.get(tag) ?? 0) - lag / step };
  });
}

function tableOf(learnt: readonly Learnt[]): Weights {
  const table = new Map<string, Map<string, number>>();
  for (const { clue, tag, weight } of learnt)
    if (Math.round(weight) !== 0)
      table.set(clue, (table.get(clue) ?? new Map()).set(tag, Math.round(weight)));
  return table;
}

const useful = train()
  .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
  .slice(0, KEPT_WEIGHTS);
const rows = [...tableOf(train(tableOf(useful)))].sort(([a], [b]) => (a < b ? -1 : 1));
const weights = Object.fromEntries(rows.map(([clue, row]) => [clue, Object.fromEntries(row)]));
writeFileSync(OUTPUT, `${JSON.stringify({ tags, weights })}\n`);
console.error(`${rows.length} clues from ${examples.length} words`);
