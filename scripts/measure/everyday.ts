// The share of everyday sentences that are parsed wholly right:
// npm run measure:everyday -- LANGUAGE dev|test|classroom [--parser NAME] [--show]
import { parseArgs } from 'node:util';
import type { ParserName } from '../../src/parse/parser.ts';
import { notate } from '../../test/support/notation.ts';
import { isRight, parsedAs } from './everyday/judge.ts';
import { readSet, type Example } from './everyday/sets.ts';
import { shippedParser } from './shipped.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { parser: { type: 'string' }, show: { type: 'boolean' } },
});
const [code = 'en', set = 'dev'] = positionals;
const parser = await shippedParser(code, values.parser as ParserName | undefined);

function parsesRight(text: string, { readings }: Example): boolean {
  const found = parsedAs(parser, text);
  const right = isRight(found, readings);
  if (!right && values.show)
    console.log(`${text}\n  found ${notate(found)}\n  right ${notate(readings[0])}`);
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

console.log(`${code}-${set}`.padEnd(40) + 'as typed'.padStart(18) + 'bare'.padStart(18));
for (const kind of new Set(results.map((row) => row.kind)))
  printRow(
    kind,
    results.filter((row) => row.kind === kind),
  );
printRow('all', results);
