import { functionName, functionsOf, type FunctionLabels } from '../tds/labels.ts';
import { literal, type Condition, type Query } from './query.ts';
import { wildcardTest } from './wildcard.ts';

/** The query, with `function:soggetto` also finding the function that a document calls so. */
export function withLabels(query: Query, labels: FunctionLabels): Query {
  const resolve = (condition: Condition): Condition => {
    if ('pattern' in condition) return { ...condition, pattern: condition.pattern.map(resolve) };
    if (condition.key !== 'function') return condition;
    const fits = wildcardTest(condition.values);
    const named = functionsOf(labels).filter((value) => fits(functionName(value, labels)));
    return { ...condition, values: [...condition.values, ...named.map(literal)] };
  };
  return { ...query, patterns: query.patterns.map((pattern) => pattern.map(resolve)) };
}
