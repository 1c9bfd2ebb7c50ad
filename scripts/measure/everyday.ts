// The share of everyday sentences that are parsed wholly right:
// npm run measure:everyday -- LANGUAGE dev|test|classroom [--parser NAME] [--file MODEL] [--show]
import { parseArgs } from 'node:util';
import { readFileWith, readShippedModel } from '../../src/cli/models.ts';
import { analyse } from '../../src/document/entry.ts';
import { readAsset } from '../../src/node/assets.ts';
import { languageOf } from '../../src/parse/languages.ts';
import { loadParser } from '../../src/parse/load.ts';
import { wordsFor, type ParserName } from '../../src/parse/parser.ts';
import { splitText } from '../../src/parse/text/sentences.ts';
import { notate } from '../../test/support/notation.ts';
import { isRight } from './everyday/judge.ts';
import { readSet, type Example } from './everyday/sets.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { parser: { type: 'string' }, file: { type: 'string' }, show: { type: 'boolean' } },
});
const [code = 'en', set = 'dev'] = positionals;
const language = languageOf(code);
const name = (values.parser ?? language.defaultParser) as ParserName;
const parser = await loadParser(
  name,
  {
    open: (path, read) => (values.file ? readFileWith(values.file, read) : read(readAsset(path))),
    reranker: readShippedModel,
  },
  language,
);

function parsesRight(text: string, { readings }: Example): boolean {
  const found = splitText(text, language.textRules).map(
    (words) => analyse(parser.parse(wordsFor(parser, words), 1)[0]).tds,
  );
  const right = found.length === 1 && isRight(found[0], readings);
  if (!right && values.show)
    console.log(`${text}\n  found ${found.map(notate).join(' ')}\n  right ${notate(readings[0])}`);
  return right;
}

const results = readSet(code, set).map((example) => ({
  kind: example.kind,
  typed: parsesRight(example.text, example),
  bare: parsesRight(example.bare, example),
}));

function printRow(title: string, rows: typeof results): void {
  const shares = (['typed', 'bare'] as const).map((way) => {
    const right = rows.filter((row) => row[way]).length;
    return `${right}/${rows.length}`.padStart(10) + percent(right / rows.length);
  });
  console.log(title.padEnd(40) + shares.join(''));
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`.padStart(8);
}

console.log(`${code}-${set}, ${name}`.padEnd(40) + 'as typed'.padStart(18) + 'bare'.padStart(18));
for (const kind of new Set(results.map((row) => row.kind)))
  printRow(
    kind,
    results.filter((row) => row.kind === kind),
  );
printRow('all', results);
