import type { Problem } from '../../document/problem.ts';
import type { Typed } from '../../worker/import-calls.ts';

export function problemsOf(typed: Typed | null): readonly Problem[] {
  if (typed?.kind === 'several') return typed.problems;
  if (typed?.kind !== 'sentence') return [];
  return typed.sentence.problem ? [typed.sentence.problem] : (typed.reading.badCandidates ?? []);
}

/** Where a line and column, counted from 1, lie in a text. */
export function offsetOf(text: string, place: { line: number; column: number }): number {
  let offset = 0;
  for (const line of text.split('\n', place.line - 1)) offset += line.length + 1;
  return Math.min(text.length, offset + place.column - 1);
}
