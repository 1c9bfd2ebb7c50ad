// Trains the perceptron of src/convert/penn/normalise/tagger.ts: npm run train:tagger -- CORPORA
import { writeFileSync } from 'node:fs';
import { remember } from '../../src/base/tables.ts';
import { retag } from '../../src/convert/penn/normalise/retag.ts';
import { cluesAt } from '../../src/convert/penn/normalise/tagger.ts';
import { mixed, treebankTrees } from '../corpora/treebanks.ts';
import { learnLinear, type Lesson } from './linear.ts';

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

const clues = [...new Set(examples.flatMap((example) => example.clues))];
const rows = new Map(clues.map((clue, index) => [clue, index * tags.length]));

/** A feature is a clue with a tag. Given `allowed`, only those are learnt. */
function train(allowed?: ReadonlySet<number>): Float64Array {
  function* lessons(): Generator<Lesson> {
    for (const example of mixed(examples)) {
      const own = example.clues.map((clue) => rows.get(clue) ?? 0);
      const choices = tags.map((_, t) => {
        const features = own.map((row) => row + t);
        return { features: allowed ? features.filter((f) => allowed.has(f)) : features };
      });
      yield { choices, target: tags.map((tag) => Number(tag === example.tag)) };
    }
  }
  return learnLinear(clues.length * tags.length, lessons, { epochs: EPOCHS });
}

const telling = (learnt: Float64Array): number[] =>
  [...learnt.keys()].filter((f) => Math.round(learnt[f]) !== 0);

const first = train();
const useful = telling(first).sort((a, b) => Math.abs(first[b]) - Math.abs(first[a]));
const learnt = train(new Set(useful.slice(0, KEPT_WEIGHTS)));
const table = new Map<string, Record<string, number>>();
for (const f of telling(learnt)) {
  const row = remember(
    table,
    clues[Math.floor(f / tags.length)],
    (): Record<string, number> => ({}),
  );
  row[tags[f % tags.length]] = Math.round(learnt[f]);
}
const weights = Object.fromEntries([...table].sort(([a], [b]) => (a < b ? -1 : 1)));
writeFileSync(OUTPUT, `${JSON.stringify({ tags, weights })}\n`);
console.error(`${table.size} clues from ${examples.length} words`);
