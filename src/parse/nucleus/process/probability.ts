import type { Description } from './description.ts';
import type { Estimates } from './estimates.ts';
import { logLanding, logLeaving, logRealisation } from './string.ts';
import { logAdjuncts, logLabel, logRootLabel, logValency } from './tree.ts';
import { CONJUNCT, roleOf } from './types.ts';

/** The natural logarithms of a node's four probabilities. */
interface NodeProbabilities {
  readonly L: number;
  readonly F: number;
  readonly M: number;
  readonly S: number;
}

export function nodeProbabilities(
  estimates: Estimates,
  { nodes, root }: Description,
  block: number,
): NodeProbabilities {
  const { label, type, valency, adjuncts, units, dependents, landed, passed } = nodes[block];
  const regent = block === 0 ? root : nodes[nodes[block].regent].label;
  const role = roleOf(type);
  let M = 0;
  for (const d of dependents)
    if (roleOf(nodes[d].type) < CONJUNCT)
      M += logLeaving(estimates, nodes[d].site !== block, nodes[d].type, label);
  for (const moved of [...landed, ...passed.filter((p) => nodes[p].regent !== block)])
    M += logLanding(estimates, nodes[moved].site === block, roleOf(nodes[moved].type), label, role);
  return {
    L: logLabel(estimates, label, regent, type),
    F:
      logValency(estimates, valency, label, type, regent) +
      logAdjuncts(estimates, adjuncts, label, role),
    M,
    S: logRealisation(estimates, units, label, role),
  };
}

/** log P(T) · P(S | T). */
export function logProbability(estimates: Estimates, description: Description): number {
  let sum = logRootLabel(estimates, description.root);
  for (let block = 0; block < description.nodes.length; block++) {
    const { L, F, M, S } = nodeProbabilities(estimates, description, block);
    sum += L + F + M + S;
  }
  return sum;
}
