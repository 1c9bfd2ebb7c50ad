import type { Command } from 'commander';
import { TEXT_FORMATS, type TextFormat } from '../formats/writers.ts';
import { documentNameOf, readEntries } from './input.ts';
import { formatOption, outputOption } from './options.ts';
import { withOutput } from './output.ts';
import { writeEntries } from './write-entries.ts';

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .argument('<file...>')
    .addOption(formatOption(TEXT_FORMATS))
    .addOption(outputOption())
    .action((files: string[], { to, output }: { to: TextFormat; output?: string }) =>
      withOutput(output, files, (write) =>
        writeEntries(readEntries(files, { repeats: 'sentences' }), write, {
          format: to,
          name: () => documentNameOf(files),
        }),
      ),
    );
}
