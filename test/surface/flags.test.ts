import { readFileSync } from 'node:fs';
import { Command, type Option } from 'commander';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';

function factsOf(option: Option) {
  const name = option.long ?? option.short;
  const value = option.required ? ' <value>' : option.optional ? ' [value]' : '';
  return [
    `${name}${value}${option.variadic ? '...' : ''}${option.mandatory ? ' is needed' : ''}`,
    ...(option.short && option.long ? [`${name} is also ${option.short}`] : []),
    ...(option.argChoices ?? []).map((choice) => `${name} takes ${choice}`),
    ...(option.defaultValue === undefined
      ? []
      : [`${name} is by default ${option.defaultValueDescription ?? option.defaultValue}`]),
  ];
}

// One fact a line, so that a new flag or choice only adds lines, and a break removes one.
test('the commands have just the flags that flags.txt lists', async () => {
  const program = new Command();
  for (const load of COMMANDS.values()) (await load())(program);
  const facts = program.commands.flatMap((command) =>
    [
      ...command.registeredArguments.map(
        ({ required, variadic }, i) =>
          `argument ${i + 1}${variadic ? '...' : ''}${required ? ' is needed' : ''}`,
      ),
      ...command.options.flatMap(factsOf),
    ].map((fact) => `${command.name()} ${fact}`),
  );
  const listed = readFileSync(new URL('flags.txt', import.meta.url), 'utf8');
  expect(facts.sort()).toEqual(listed.trimEnd().split('\n').sort());
});
