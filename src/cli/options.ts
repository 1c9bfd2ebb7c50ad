// Options that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { HEAD_CHOICES, type Heads } from '../formats/conllu/annotation.ts';

export function outputOption(): Option {
  return new Option('-o, --output <file>', 'write to this file and not to standard output');
}

export function tracesOption(): Option {
  return new Option('--traces', 'attach moved phrases where their *T* traces stand');
}

export function headsOption(fallback: Heads = 'source'): Option {
  const description = 'in CoNLL-U, keep the source’s heads or write the structure’s';
  return new Option('--heads <whose>', description).choices(HEAD_CHOICES).default(fallback);
}

/** Without a default, the option must be given. */
export function formatOption(formats: readonly string[], fallback?: string): Option {
  const option = new Option('--to <format>', 'the format to write').choices(formats);
  return fallback === undefined ? option.makeOptionMandatory() : option.default(fallback);
}

/** A parser for an option's value: `.option('--k <n>', '…', wholeNumber(1, 1000))`. */
export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}

/** For `.addHelpText('after', examples(…))`. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join('\n')}`;
}
