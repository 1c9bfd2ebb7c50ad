import { withFunctions } from '../convert/functions/functions.ts';
import { functionName } from '../tds/labels.ts';
import type { Tds } from '../tds/tds.ts';
import type { LayoutOptions } from './figure.ts';
import { printable } from './text.ts';

export const FUNCTION_SIZE = 10.5;

/** What to write on each block as its function. Empty for none. */
export function functionTexts(tds: Tds, { functions, labels }: LayoutOptions): string[] {
  return (functions ? withFunctions(tds) : tds).blocks.map((block) =>
    functions && block.function ? printable(functionName(block.function, labels)) : '',
  );
}
