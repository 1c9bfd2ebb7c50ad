// The treebank figures of docs/languages.md: npm run measure:languages -- CORPORA [dev|test] [LANGUAGE...]
import { convertDependencies } from '../../src/convert/ud/convert.ts';
import { scoresOf, sumTallies, tally, type Scores } from '../../src/metrics/scores.ts';
import { readAsset } from '../../src/node/assets.ts';
import { languageOf, parserFile } from '../../src/parse/languages.ts';
import { readNucleusModel } from '../../src/parse/nucleus/file.ts';
import type { NucleusModel } from '../../src/parse/nucleus/model.ts';
import { parseNucleus } from '../../src/parse/nucleus/parse.ts';
import type { Search } from '../../src/parse/nucleus/search.ts';
import { trainNucleus } from '../../src/parse/nucleus/train.ts';
import { sample } from '../corpora/sample.ts';
import { untagged, type Tds } from '../../src/tds/tds.ts';
import { udTrees } from '../corpora/ud.ts';

const [, , , part = 'dev', ...wanted] = process.argv;
const CORRECTIONS = 10;

function scores(model: NucleusModel, golds: readonly Tds[], search?: Partial<Search>): Scores {
  const tallies = golds.map((tds) => {
    const tokens = tds.words.map(({ form }) => untagged(form));
    return tally({ tds }, parseNucleus(model, tokens, { search })[0]);
  });
  return scoresOf(sumTallies(tallies));
}

console.log(
  'Language, UAS, BDS, BAS, JDS; BAS by the network’s best tree, by P(T) · P(S|T) alone,',
);
console.log(
  `and after going on with ${CORRECTIONS} sentences of ${part === 'dev' ? 'training' : 'dev'}`,
);
for (const code of wanted.length > 0 ? wanted : ['fr', 'de', 'it', 'es', 'pt']) {
  const model = readNucleusModel(readAsset(parserFile('nucleus', languageOf(code))));
  const golds = udTrees(code, part).map(convertDependencies);
  const others = udTrees(code, part === 'dev' ? 'train' : 'dev');
  const corrected = sample(others, (CORRECTIONS + 0.5) / others.length).map(convertDependencies);
  const { UAS, BDS, BAS, JDS } = scores(model, golds);
  const variants = [
    scores(model, golds, {
      oneTree: true,
      links: 1000,
      readings: 1000,
      beam: Infinity,
      leastValency: 0,
    }),
    scores(model, golds, { links: 0, readings: 0 }),
    scores(trainNucleus(corrected, { from: model }), golds),
  ];
  const figures = [UAS, BDS, BAS, JDS, ...variants.map((each) => each.BAS)];
  console.log(`| ${code} | ${figures.map((figure) => figure?.toFixed(1)).join(' | ')} |`);
}
