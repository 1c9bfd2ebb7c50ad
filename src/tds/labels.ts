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

/** 1, 2 or 3 for an actant, and 0 for anything else. */
export function actantNumber(value: string | undefined): number {
  return FUNCTIONS.slice(0, 3).findIndex((name) => name === value) + 1;
}

export function isActant(value: string | undefined): boolean {
  return actantNumber(value) > 0;
}

export function functionName(value: string, labels: FunctionLabels = {}): string {
  if (Object.hasOwn(labels, value)) return labels[value];
  return isBuiltIn(value) ? USUAL[value] : value;
}

/** The five functions, and then the document's own labels. */
export function functionsOf(labels: FunctionLabels): string[] {
  return [...new Set([...FUNCTIONS, ...Object.keys(labels)])];
}

export const LABEL_LENGTH = 60;

/** Why a text cannot be a label, or null if it can. */
export function labelFault(text: string): string | null {
  if (text.trim() === '') return 'a label is empty';
  if (text.length > LABEL_LENGTH) return `a label has more than ${LABEL_LENGTH} characters`;
  return /[\p{Cc}\p{Zl}\p{Zp}]/u.test(text)
    ? 'a label holds a line break or a control character'
    : null;
}
