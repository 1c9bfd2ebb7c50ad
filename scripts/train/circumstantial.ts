// Trains the classifier of src/convert/penn/circumstantial.ts: npm run train:circumstantial -- CORPORA
import { writeFileSync } from 'node:fs';
import { remember } from '../../src/base/tables.ts';
import { cluesOf, PHRASE_TYPES, phraseType } from '../../src/convert/penn/circumstantial.ts';
import { linkedDraft } from '../../src/convert/penn/convert.ts';
import { kindOf } from '../../src/convert/penn/kinds.ts';
import { NO_BLOCK } from '../../src/tds/tds.ts';
import { mixed, treebankTrees } from '../corpora/treebanks.ts';
import { learnLinear, yesOrNo, type Lesson } from './linear.ts';

const OUTPUT = 'src/convert/penn/circumstantial.generated.json';
/** CRAFT is large and narrow, and GUM's trees are a parser's. */
const TREEBANKS = { 'train-craft': 0.3, 'train-gum': 0.5, 'train-masc': 1 };
const METHOD = { epochs: 12, rate: 0.5, penalty: 0.3 };
/** Weights are stored as whole numbers of tenths. */
const SCALE = 10;

/** By type of phrase and slot, the index of each clue's feature. */
const tables = PHRASE_TYPES.map((): Map<string, number>[] => []);
let size = 0;

function featureOf(type: number, slot: number, clue: string): number {
  return remember((tables[type][slot] ??= new Map()), clue, () => size++);
}

function* examplesOf(treebank: string, importance: number): Generator<Lesson> {
  for (const tree of treebankTrees(treebank)) {
    const draft = linkedDraft(tree);
    if (!draft.hasFunctionTags) continue;
    for (const block of draft.blocks) {
      const { parent, conjunct, node } = block;
      if (parent === NO_BLOCK || conjunct || draft.blocks[parent].original !== 'V') continue;
      if (kindOf(node.kind.base).circumstantial) continue;
      const type = phraseType(node);
      const features = cluesOf(draft, block).map((clue, slot) => featureOf(type, slot, clue));
      yield yesOrNo({ features }, node.kind.circumstantial, importance);
    }
  }
}

const examples = mixed(
  Object.entries(TREEBANKS).flatMap(([name, importance]) => [...examplesOf(name, importance)]),
);
const learnt = learnLinear(size, () => examples, METHOD);

const weights = tables.map((slots) =>
  slots.map((table) =>
    [...table]
      .map(([clue, feature]) => [clue, Math.round(learnt[feature] * SCALE)] as const)
      .filter(([, weight]) => weight !== 0)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  ),
);
writeFileSync(OUTPUT, `${JSON.stringify({ weights })}\n`);
console.error(`${weights.flat(2).length} weights from ${examples.length} examples`);
