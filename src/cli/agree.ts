import type { Command } from 'commander';
import { analysisOf } from '../document/entry.ts';
import { agreementOf, type Agreement, type ComparedPair } from '../compare/agreement.ts';
import type { Versioned } from '../compare/line-up.ts';
import { InputError } from '../base/input-error.ts';
import { checkStandardInput, displayName, readDocument } from './input.ts';
import { tell } from './messages.ts';
import { examples, outputOption } from './options.ts';
import { withOutput } from './output.ts';
import { showProgress } from './progress.ts';
import { figureLines, toPlaces } from './report.ts';

interface Options {
  readonly json?: boolean;
  readonly output?: string;
}

export function addAgreeCommand(program: Command): void {
  program
    .command('agree')
    .description('compare two annotators: BDS, BAS, JDS, Cohen’s kappa, and where they differ')
    .argument('<a>', 'one version of a document: JSON, XML, CoNLL-U or trees')
    .argument('<b>', 'the other; sentences are paired by their words')
    .option('--json', 'print one JSON object')
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples('stemma agree first.json second.json', 'stemma agree a.xml b.conllu --json'),
    )
    .action((a: string, b: string, { json, output }: Options) =>
      withOutput(output, [a, b], async (write) => {
        const agreement = await compare(a, b);
        await write(json ? `${JSON.stringify(summary(agreement))}\n` : report(agreement));
      }),
    );
}

async function compare(a: string, b: string): Promise<Agreement> {
  checkStandardInput([a, b]);
  const agreement = agreementOf(await readVersion(a), await readVersion(b), (done, total) =>
    showProgress('Comparing', done, total),
  );
  if (agreement.compared === 0)
    throw new InputError(`${displayName(a)} and ${displayName(b)} have no sentence in common.`);
  const left = agreement.pairs.length - agreement.compared;
  if (left > 0) tell(`Sentences left out of the figures, as a version lacks them: ${left}.`);
  return agreement;
}

/** Held whole, as a sentence's partner may stand anywhere in the other version. */
async function readVersion(path: string): Promise<Versioned[]> {
  const version: Versioned[] = [];
  for await (const entry of readDocument([path], 'Sentences read').entries)
    version.push({ tds: analysisOf(entry)?.tds ?? null, problem: entry.problem });
  return version;
}

/** With sentences counted from 1. */
function disagreementsOf({ pairs }: Agreement): ComparedPair[] {
  const numberOf = (index: number | null): number | null => (index === null ? null : index + 1);
  return pairs
    .filter(({ differences }) => differences.length > 0)
    .map(({ a, b, differences }) => ({ a: numberOf(a), b: numberOf(b), differences }));
}

function summary(agreement: Agreement): object {
  const { BDS, BAS, JDS, kappa, compared, identical } = agreement;
  return {
    BDS: toPlaces(BDS),
    BAS: toPlaces(BAS),
    JDS: toPlaces(JDS),
    kappa: { ...kappa, original: toPlaces(kappa.original, 4), derived: toPlaces(kappa.derived, 4) },
    compared,
    identical,
    disagreements: disagreementsOf(agreement),
  };
}

function report(agreement: Agreement): string {
  const { BDS, BAS, JDS, kappa, compared, identical } = agreement;
  const figures = figureLines([
    ['BDS', BDS],
    ['BAS', BAS],
    ['JDS', JDS],
    ['kappa, original categories', kappa.original],
    ['kappa, derived categories', kappa.derived],
  ]);
  const rows = disagreementsOf(agreement).map(
    ({ a, b, differences }) => `${a ?? '-'}\t${b ?? '-'}\t${differences.join(', ')}\n`,
  );
  const table = rows.length > 0 ? `\nA\tB\tDiffer in\n${rows.join('')}` : '';
  return `${figures}\nIdentical sentences: ${identical} of ${compared}\n${table}`;
}
