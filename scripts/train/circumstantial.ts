// Trains the classifier of src/convert/penn/circumstantial.ts: npm run train:circumstantial -- CORPORA
import { writeFileSync } from 'node:fs';
import { cluesOf, PHRASE_TYPES, phraseType } from '../../src/convert/penn/circumstantial.ts';
import { linkedDraft } from '../../src/convert/penn/convert.ts';
import { kindOf } from '../../src/convert/penn/kinds.ts';
import { NO_BLOCK } from '../../src/tds/tds.ts';
import { mixed, treebankTrees } from '../corpora/treebanks.ts';

const OUTPUT = 'src/convert/penn/circumstantial.generated.json';
/** CRAFT is large and narrow, and GUM's trees are a parser's. */
const TREEBANKS = { 'train-craft': 0.3, 'train-gum': 0.5, 'train-masc': 1 };
const EPOCHS = 12;
const RATE = 0.5;
/** The L1 penalty, which keeps the table small. */
const PENALTY = 0.3;
/** Weights are stored as whole numbers of tenths. */
const SCALE = 10;

interface Feature {
  weight: number;
  gradients: number;
  squares: number;
}

interface Example {
  readonly features: Feature[];
  readonly circumstantial: boolean;
  readonly importance: number;
}

const tables = PHRASE_TYPES.map((): Map<string, Feature>[] => []);

function featureOf(type: number, slot: number, clue: string): Feature {
  const table = (tables[type][slot] ??= new Map());
  const feature = table.get(clue) ?? { weight: 0, gradients: 0, squares: 0 };
  table.set(clue, feature);
  return feature;
}

function* examplesOf(treebank: string, importance: number): Generator<Example> {
  for (const tree of treebankTrees(treebank)) {
    const draft = linkedDraft(tree);
    if (!draft.hasFunctionTags) continue;
    for (const block of draft.blocks) {
      const { parent, conjunct, node } = block;
      if (parent === NO_BLOCK || conjunct || draft.blocks[parent].original !== 'V') continue;
      if (kindOf(node.kind.base).circumstantial) continue;
      const type = phraseType(node);
      const features = cluesOf(draft, block).map((clue, slot) => featureOf(type, slot, clue));
      yield { features, circumstantial: node.kind.circumstantial, importance };
    }
  }
}

/** One step of dual averaging with AdaGrad's rates (Duchi, Hazan and Singer 2011). */
function learn({ features, circumstantial, importance }: Example, epoch: number): void {
  const score = features.reduce((sum, feature) => sum + feature.weight, 0);
  const gradient = importance * (Number(circumstantial) - 1 / (1 + Math.exp(-score)));
  for (const feature of features) {
    feature.gradients += gradient;
    feature.squares += gradient * gradient;
    const excess = Math.max(0, Math.abs(feature.gradients) - PENALTY * epoch);
    feature.weight =
      (Math.sign(feature.gradients) * RATE * excess) / Math.sqrt(1 + feature.squares);
  }
}

const examples = mixed(
  Object.entries(TREEBANKS).flatMap(([name, importance]) => [...examplesOf(name, importance)]),
);
for (let epoch = 1; epoch <= EPOCHS; epoch++) for (const example of examples) learn(example, epoch);

const weights = tables.map((slots) =>
  slots.map((table) =>
    [...table]
      .map(([clue, { weight }]) => [clue, Math.round(weight * SCALE)] as const)
      .filter(([, weight]) => weight !== 0)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  ),
);
writeFileSync(OUTPUT, `${JSON.stringify({ weights })}\n`);
console.error(`${weights.flat(2).length} weights from ${examples.length} examples`);
