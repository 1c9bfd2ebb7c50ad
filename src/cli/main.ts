import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../base/input-error.ts';
import { COMMANDS } from './commands.ts';
import { causeOf, tell, UsageError } from './messages.ts';
import { examples } from './options.ts';
import { clearProgress } from './progress.ts';
import { tuneForStreaming } from './tuning.ts';

const HELP = `
A FILE may be a folder, a .gz or .zip file, or - for standard input.
Exit codes: 0 if all went well, 1 if any input was bad, 2 for a wrong call.
${examples(
  'stemma convert wsj_0001.mrg --to xml',
  'stemma convert tree.txt --to pdf -o tree.pdf',
  'stemma rerank dev.50best.gz --to brackets | stemma eval dev.mrg -',
  'stemma serve',
  'stemma convert --help',
)}`;

async function run(): Promise<void> {
  const program = new Command('stemma')
    .description('Convert, draw, rerank, parse and evaluate Tesnière Dependency Structures.')
    .version(version)
    .addHelpText('after', HELP)
    .showHelpAfterError('Add --help for the options and some examples.')
    .exitOverride();
  const called = COMMANDS.get(process.argv[2]);
  for (const load of called ? [called] : COMMANDS.values()) (await load())(program);
  await program.parseAsync();
}

function exitCodeAfter(error: unknown): number {
  // Commander has already said what was wrong.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError || error instanceof UsageError) tell(error.message);
  else tell(`Stemma failed: ${messageOf(error)}`);
  return error instanceof UsageError ? 2 : 1;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A closed pipe means that the reader, such as head, has all that it wants.
  if (error.code === 'EPIPE') process.exit();
  tell(`Cannot write the output: ${causeOf(error)}.`);
  process.exit(1);
});
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => process.exit(exitCodeAfter(error)));
process.on('exit', clearProgress);

tuneForStreaming();

try {
  await run();
} catch (error) {
  process.exitCode = exitCodeAfter(error);
}
