// The step that makes nodes of an edge: one for each role, and for each dependent that may leave.
import { has, membersOf } from './bits.ts';
import { CONJUNCT, MAIN, nextType, roleOf } from '../process/types.ts';
import { addHyperedge, type ChartNode, type Edge, type Gap } from './forest.ts';
import { MANY, type Scoring } from './scoring.ts';

/** Whether an edge may close with this role, passing up a string with the role `moved`. */
export type Allows = (edge: Edge, role: number, moved: number | null) => boolean;

/** Packs the nodes of edges over one index. They differ only in what further parsing can see. */
export function close(edges: readonly Edge[], allows: Allows, scoring: Scoring): ChartNode[] {
  const nodes = new Map<number, ChartNode>();
  /** A gap that the edge did not bring is that of its own dependent, which leaves here. */
  const add = (edge: Edge, role: number, gap: Gap | null): void => {
    const { nucleus, from, to } = edge;
    const leaves = gap !== null && gap !== edge.moving;
    const pattern = leaves
      ? scoring.grow(edge.pattern, { side: 'right', type: gap.type })
      : edge.pattern;
    const { valency } = pattern;
    if (!has(nucleus.valencies, valency) || (gap && role === MAIN)) return;
    const name = ((nucleus.id * MANY + (gap?.id ?? 0)) * 8 + role) * 8 + valency;
    let node = nodes.get(name);
    if (!node) {
      node = {
        id: scoring.newId(),
        nucleus,
        from,
        to,
        role,
        valency,
        gap,
        incoming: [],
        score: -Infinity,
        guide: -Infinity,
      };
      nodes.set(name, node);
    }
    const movement = leaves ? scoring.leaving(gap) : gap ? scoring.passing(gap, nucleus, role) : 0;
    const score = movement + scoring.closing(pattern, role);
    addHyperedge(node, { act: leaves ? 'leave' : 'close', edge, node: null, score, guide: 0 });
  };

  for (const edge of edges) {
    const { nucleus, pattern, moving } = edge;
    if (edge.islands.length > 0 || moving?.kind === 'filler') continue;
    if (nucleus.label.junction && pattern.adjuncts[CONJUNCT] === 0) continue;
    for (const role of membersOf(nucleus.roles)) {
      if (!allows(edge, role, moving && roleOf(moving.type))) continue;
      add(edge, role, moving);
      if (moving) continue;
      for (let moved = 0; moved < CONJUNCT; moved++)
        if (allows(edge, role, moved))
          add(edge, role, scoring.gap(nucleus, nextType(moved, pattern.valency, 'moved')));
    }
  }
  return [...nodes.values()];
}
