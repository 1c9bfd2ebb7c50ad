import type { Command } from 'commander';
import { TEXT_FORMATS, type TextFormat } from '../formats/writers.ts';
import { readDocument } from './input.ts';
import { formatOption, outputOption, tracesOption } from './options.ts';
import { withOutput } from './output.ts';
import { writeEntries } from './write-entries.ts';

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .argument('<file...>')
    .addOption(formatOption(TEXT_FORMATS))
    .addOption(tracesOption())
    .addOption(outputOption())
    .action(
      (
        files: string[],
        { to, output, traces }: { to: TextFormat; output?: string; traces?: boolean },
      ) =>
        withOutput(output, files, (write) => {
          const { entries, name } = readDocument(files, 'Sentences converted');
          return writeEntries(entries, write, { format: to, name, traces });
        }),
    );
}
