// What functions are called. A document may rename the five, and add labels of its own.
import { FUNCTIONS, type BlockFunction } from './tds.ts';

/** The name to show for each value of a block's `function`: `{ first: 'soggetto' }`. */
export type FunctionLabels = Readonly<Record<string, string>>;

const USUAL: Readonly<Record<BlockFunction, string>> = {
  first: '1st actant',
  second: '2nd actant',
  third: '3rd actant',
  predicative: 'predicative',
  circumstant: 'circumstant',
};

export function isBuiltIn(value: string | undefined): value is BlockFunction {
  return FUNCTIONS.some((name) => name === value);
}

export function functionName(value: string, labels: FunctionLabels = {}): string {
  if (Object.hasOwn(labels, value)) return labels[value];
  return isBuiltIn(value) ? USUAL[value] : value;
}
