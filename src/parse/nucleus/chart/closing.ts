// The step that makes nodes of an edge: one for each role, and for each dependent that may leave.
import { CONJUNCT, MAIN, membersOf, nextType, roleOf } from '../process/types.ts';
import {
  addHyperedge,
  type Edge,
  type Gap,
  type ChartNode,
  type EdgePattern,
  type Hyperedge,
} from './forest.ts';
import { has } from './lattice.ts';
import { MANY, type Scoring } from './scoring.ts';

/** Whether an edge may close with this role, passing up a string with the role `moved`. */
export type Allows = (edge: Edge, role: number, moved: number | null) => boolean;

/** Packs the nodes of edges over one index. They differ only in what further parsing can see. */
export function close(edges: readonly Edge[], allows: Allows, scoring: Scoring): ChartNode[] {
  const nodes = new Map<number, ChartNode>();
  const add = (
    edge: Edge,
    pattern: EdgePattern,
    role: number,
    gap: Gap | null,
    act: Hyperedge['act'],
    extra: number,
  ): void => {
    const { nucleus, from, to } = edge;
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
    addHyperedge(node, {
      act,
      edge,
      node: null,
      score: extra + scoring.closing(pattern, role),
      guide: 0,
    });
  };

  for (const edge of edges) {
    const { nucleus, pattern, moving } = edge;
    if (edge.islands.length > 0 || moving?.kind === 'filler') continue;
    if (nucleus.label.junction && pattern.adjuncts[CONJUNCT] === 0) continue;
    for (const role of membersOf(nucleus.roles)) {
      if (!allows(edge, role, moving && roleOf(moving.type))) continue;
      add(
        edge,
        pattern,
        role,
        moving,
        'close',
        moving ? scoring.passing(moving, nucleus, role) : 0,
      );
      if (moving) continue;
      for (let moved = 0; moved < CONJUNCT; moved++) {
        if (!allows(edge, role, moved)) continue;
        const type = nextType(moved, pattern.valency, 'moved');
        const gap = scoring.gap(nucleus, type);
        add(
          edge,
          scoring.grow(pattern, { side: 'right', type }),
          role,
          gap,
          'leave',
          scoring.leaving(gap),
        );
      }
    }
  }
  return [...nodes.values()];
}
