import { InvalidArgumentError, Option, type Command } from 'commander';
import { LAYOUTS, LINK_STYLES } from '../diagram/figure.ts';
import { FONT_SIZES } from '../diagram/palette.ts';
import { PAGE_NAMES } from '../diagram/sheets/paper.ts';
import { FIGURE_NOTATIONS } from '../diagram/sheets/subjects.ts';
import { FIGURE_FORMATS, type FigureFormat } from '../formats/figures/export.ts';
import { TEXT_FORMATS, type TextFormat, type WriteOptions } from '../formats/writers.ts';
import { labelFault, type FunctionLabels } from '../tds/labels.ts';
import { readDocument, type DocumentOptions } from './input.ts';
import {
  examples,
  formatOption,
  headsOption,
  numberFrom,
  outputOption,
  tracesOption,
} from './options.ts';
import { withOutput } from './output.ts';
import { tuneForConverting } from './tuning.ts';
import { writeEntries } from './write-entries.ts';
import { writeFigures, type FigureOutput } from './write-figures.ts';

interface Options extends FigureOutput, DocumentOptions, WriteOptions {
  readonly to: TextFormat | FigureFormat;
  readonly chosen?: true;
}

const HELP = `
Of a k-best list, the first choice is converted; JSON keeps the other candidates.
CoNLL-U keeps every column and comment that it came with, and gains the blocks in MISC.
Several figures go into one SVG, or onto the pages of one PDF or LaTeX file.
For a file each, give -o a .zip, or a folder that ends in /.
${examples(
  'stemma convert wsj/00 --to xml -o wsj-00.xml',
  'stemma convert corrected.json --to conllu',
  'stemma convert stanza.conllu udpipe.conllu --candidates --to json',
  "echo '(S (NP (NNS Dogs)) (VP (VBP bark)))' | stemma convert - --to svg > dogs.svg",
  'stemma convert tree.txt --to pdf --notation stemma --monochrome -o tree.pdf',
  'stemma convert frasi.conllu --to svg --functions --label first=soggetto -o frasi.svg',
  'stemma convert long.mrg --to pdf --page a4 --caption -o handout.pdf',
  'stemma convert examples.mrg --to tikz --tags -o figures/',
)}`;

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description(
      'convert trees and dependencies to Tesnière Dependency Structures, and write or draw them',
    )
    .argument('<file...>', 'trees, k-best lists, JSON, XML or CoNLL-U; - is standard input')
    .addOption(formatOption([...TEXT_FORMATS, ...FIGURE_FORMATS]))
    .addOption(outputOption())
    .addOption(tracesOption())
    .option('--flat', 'do not convert CoNLL-U’s heads: start each sentence from a flat structure')
    .addOption(headsOption())
    .addOption(
      new Option(
        '--candidates',
        'take several files, or repeats within one, as analyses of the same sentences',
      ).conflicts('flat'),
    )
    .option('--chosen', 'write only each sentence’s chosen candidate')
    .option(
      '--label <function=name>',
      'rename a function in figures and JSON; may be repeated',
      label,
    )
    .optionsGroup('Options for figures:')
    .addOption(
      new Option('--notation <name>', 'what to draw').choices(FIGURE_NOTATIONS).default('blocks'),
    )
    .addOption(
      new Option('--layout <name>', 'of the blocks; by default columns, or auto on a page').choices(
        LAYOUTS,
      ),
    )
    .addOption(
      new Option(
        '--page <paper>',
        'fit each figure to a page, with words of 8 points or more',
      ).choices(PAGE_NAMES),
    )
    .option('--caption', 'put the sentence above the figure')
    .addOption(
      new Option('--links <style>', 'the shape of the links')
        .choices(LINK_STYLES)
        .default('straight'),
    )
    .option('--tags', 'show each word’s tag')
    .option('--functions', 'name each dependent’s function: actant, predicative or circumstant')
    .option('--monochrome', 'use no colour')
    .option(
      '--font-size <points>',
      'the size of the words; on a page, the most',
      numberFrom(FONT_SIZES.least, FONT_SIZES.most),
      FONT_SIZES.usual,
    )
    .addHelpText('after', HELP)
    .action((files: string[], options: Options, command: Command) => {
      // A page has a font size of its own, which the flag's default must not replace.
      const isGiven = command.getOptionValueSource('fontSize') !== 'default';
      return convertFiles(files, { ...options, fontSize: isGiven ? options.fontSize : undefined });
    });
}

function label(text: string, labels?: FunctionLabels): FunctionLabels {
  const parts = /^(.*?)=(.*)$/s.exec(text)?.slice(1);
  if (!parts) throw new InvalidArgumentError('It must be like first=soggetto.');
  const [value, name] = parts.map((part) => part.trim());
  const fault = labelFault(value) ?? labelFault(name);
  if (fault) throw new InvalidArgumentError(`It cannot be used, as ${fault}.`);
  return { ...labels, [value]: name };
}

function convertFiles(files: string[], options: Options): Promise<void> {
  const { to, heads, chosen, traces } = options;
  const { entries, name, labels } = readDocument(files, 'Sentences converted', options);
  if (!isText(to)) return writeFigures(entries, files, to, { ...options, labels });
  tuneForConverting();
  return withOutput(options.output, files, (write) =>
    writeEntries(entries, write, { format: to, name, labels, heads, chosen, traces }),
  );
}

function isText(format: string): format is TextFormat {
  return TEXT_FORMATS.some((name) => name === format);
}
