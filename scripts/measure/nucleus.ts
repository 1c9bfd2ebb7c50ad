// The figures of docs/nucleus.md: npm run experiment:nucleus -- CORPORA [dev|test] [TABLE...]
import { parserFile } from '../../src/parse/languages.ts';
import { readAsset } from '../../src/node/assets.ts';
import { readShippedModel } from '../../src/cli/models.ts';
import { analyse, type Analysis } from '../../src/document/entry.ts';
import { scoresOf, sumTallies, tally } from '../../src/metrics/scores.ts';
import { readNucleusModel } from '../../src/parse/nucleus/file.ts';
import type { NucleusModel } from '../../src/parse/nucleus/model.ts';
import { parseNucleus, type NucleusOptions } from '../../src/parse/nucleus/parse.ts';
import { describe } from '../../src/parse/nucleus/process/description.ts';
import type { Search } from '../../src/parse/nucleus/search.ts';
import { trainNucleus } from '../../src/parse/nucleus/train.ts';
import { sample } from '../corpora/sample.ts';
import { readGrammar } from '../../src/parse/treegram/file.ts';
import { parseSentence } from '../../src/parse/treegram/pipeline.ts';
import { untagged, type Tds } from '../../src/tds/tds.ts';
import { treebankStructures } from '../corpora/nucleus.ts';
import { timed } from './timed.ts';

const LONGEST = 40;
/** Without a beam, longer sentences and less likely links take too long. */
const LONGEST_UNBEAMED = 7;
const COLUMNS = ['UAS', 'BDS', 'BAS', 'JDS'] as const;

const [, , , part = 'dev', ...wanted] = process.argv;
const goldOf = (traces: boolean): Tds[] =>
  treebankStructures(part, traces).filter(({ words }) => words.length <= LONGEST);
const golds = goldOf(false);
const shipped = readNucleusModel(readAsset(parserFile('nucleus')));

function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function header(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

function figures(gold: readonly Tds[], found: readonly Analysis[]): string[] {
  const scores = scoresOf(sumTallies(gold.map((tds, i) => tally({ tds }, found[i]))));
  return COLUMNS.map((metric) => scores[metric]?.toFixed(2) ?? '–');
}

function report(name: string, parse: (gold: Tds) => Analysis, ...more: string[]): Analysis[] {
  const [found, ms] = timed(() => golds.map(parse));
  const fallbacks = found.filter(({ parser }) => parser === 'fallback').length;
  row(name, ...figures(golds, found), fallbacks, (ms / golds.length).toFixed(0), ...more);
  return found;
}

function fromWords(model: NucleusModel, options?: NucleusOptions): (gold: Tds) => Analysis {
  return ({ words }) =>
    parseNucleus(
      model,
      words.map(({ form }) => untagged(form)),
      options,
    )[0];
}

/** Each moved block, as its head and its governor's. */
function movesOf(structures: readonly Tds[]): Set<string> {
  const moves = structures.flatMap((tds, sentence) => {
    const { nodes, string } = describe(tds);
    const head = (block: number): number => string.positions[nodes[block].head.at];
    return nodes.flatMap(({ site, regent }, b) =>
      site === regent ? [] : `${sentence} ${head(b)} ${head(regent)}`,
    );
  });
  return new Set(moves);
}

function accuracy(): void {
  header('Parser', ...COLUMNS, 'Fallbacks', 'ms');
  const found = report('Nucleus', fromWords(shipped));
  report('Nucleus, given the gold tags', ({ words }) => parseNucleus(shipped, words)[0]);
  report(
    'Nucleus, ranked by P(T) · P(S∣T) alone',
    fromWords(shipped, { search: { links: 0, readings: 0 } }),
  );

  const traced = goldOf(true);
  const [right, made] = [movesOf(traced), movesOf(found.map(({ tds }) => tds))];
  const both = [...made].filter((move) => right.has(move)).length;
  console.log(
    `\nAgainst gold with traces, ${COLUMNS.join(', ')}: ${figures(traced, found).join(', ')}`,
  );
  console.log(`Moved blocks: ${right.size} in the gold, ${made.size} made, ${both} of them right`);
}

function treegram(): void {
  const grammar = readGrammar(readAsset(parserFile('treegram')));
  const model = readShippedModel();
  header('Parser', ...COLUMNS, 'Fallbacks', 'ms');
  report('Tree-gram pipeline', ({ words }) =>
    analyse(
      parseSentence(
        grammar,
        model,
        words.map(({ form }) => form),
        1,
      )[0],
    ),
  );
}

function curve(): void {
  const masc = treebankStructures('train-masc', true);
  header('Training sentences', ...COLUMNS, 'Fallbacks', 'ms', 'Training, s');
  for (const size of [100, 300]) {
    const [model, ms] = timed(() => trainNucleus(sample(masc, (size + 0.5) / masc.length)));
    report(`${size}`, fromWords(model), (ms / 1000).toFixed(1));
  }
}

function pruning(): void {
  const short = golds.filter(({ words }) => words.length <= LONGEST_UNBEAMED);
  const unbeamed = {
    beam: Infinity,
    width: Infinity,
    guideBeam: Infinity,
    budget: Infinity,
    least: 0.01,
  };
  const settings: [string, Tds[], Partial<Search>][] = [
    [`No beam, ${short.length} sentences of up to ${LONGEST_UNBEAMED} words`, short, unbeamed],
    ['The usual beam, every fourth sentence', sample(golds, 1 / 4), {}],
  ];
  header('Search', 'Pruning', 'Edges', 'ms', 'BAS');
  for (const [name, gold, search] of settings)
    for (const prune of [false, true]) {
      let edges = 0;
      const parse = fromWords(shipped, {
        search: { ...search, prune },
        onChart: (n) => (edges += n),
      });
      const [found, ms] = timed(() => gold.map(parse));
      const bas = figures(gold, found)[COLUMNS.indexOf('BAS')];
      row(
        name,
        prune ? 'on' : 'off',
        Math.round(edges / gold.length),
        (ms / gold.length).toFixed(1),
        bas,
      );
    }
}

console.log(`${golds.length} sentences of ${part} with up to ${LONGEST} words; means a sentence`);
for (const [name, table] of Object.entries({ accuracy, treegram, curve, pruning }))
  if (wanted.length === 0 || wanted.includes(name)) table();
