// A TDS as the paper's dependency description: a node for each block, with its L, D, F, M and S.
import { symbolOf } from '../../../base/symbols.ts';
import { outline, type BlockOutline } from '../../../tds/outline.ts';
import { CATEGORIES, NO_BLOCK, type Tds } from '../../../tds/tds.ts';
import { countsAsMark } from '../../../learn/network/targets.ts';
import { spell, tokenString, type TokenString } from '../spelling.ts';
import {
  labelOf,
  rootLabel,
  withEcho,
  type Head,
  type NucleusLabel,
  type Member,
} from './label.ts';
import { realise, type Substring, type Realisation } from './realisation.ts';
import { dependentUnit, landedUnit, mergedUnit, ownUnit, type Unit } from './string.ts';
import { ADJUNCT_TYPES, CONJUNCT, fill, FIRST_CONJUNCT, MAIN, nextType, roleOf } from './types.ts';

export interface DescriptionNode extends Realisation {
  readonly members: readonly Member[];
  readonly head: Head;
  readonly regent: number;
  label: NucleusLabel;
  type: number;
  /** The node at which its string is realised: its regent, unless it moved. */
  site: number;
  valency: number;
  /** How many dependents it has of each adjunct type. */
  readonly adjuncts: number[];
  readonly dependents: number[];
  /** The blocks whose strings were passed up to it and land here. */
  readonly landed: number[];
  units: Unit[];
}

export interface Description {
  readonly string: TokenString;
  readonly root: NucleusLabel;
  /** One for each block, by its index. */
  readonly nodes: readonly DescriptionNode[];
}

/** The words' tags count as they stand, so blank those that should not. */
export function describe(tds: Tds): Description {
  const { words, blocks } = tds;
  const string = tokenString(
    words.map(({ form }) => spell(form)),
    words.map(countsAsMark),
  );
  const tokenAt = new Map(string.positions.map((w, at) => [w, at]));
  const outlines = outline(tds);
  const members = membersByBlock(tds, outlines, string);

  const nodes = realise(tds, members).map((realisation, b): DescriptionNode => {
    const word = words[outlines[b].head];
    const head = {
      at: tokenAt.get(outlines[b].head) ?? 0,
      tag: symbolOf(word.tag),
      category: CATEGORIES.indexOf(blocks[word.block].original),
    };
    return {
      ...realisation,
      members: members[b],
      head,
      regent: blocks[b].parent,
      label: labelOf(members[b], head, string),
      type: roleOfBlock(tds, outlines, b),
      site: NO_BLOCK,
      valency: 0,
      adjuncts: new Array<number>(ADJUNCT_TYPES).fill(0),
      dependents: [],
      landed: [],
      units: [],
    };
  });
  for (let b = nodes.length - 1; b >= 0; b--) {
    assignTypes(nodes, b);
    const first = nodes[outlines[b].conjuncts[0]] as DescriptionNode | undefined;
    if (first) nodes[b].label = withEcho(nodes[b].label, first.label, first.valency);
    nodes[b].units = unitsOf(nodes, b, string);
  }
  return { string, root: rootLabel(string), nodes };
}

function membersByBlock(
  { words, blocks }: Tds,
  outlines: readonly BlockOutline[],
  { positions }: TokenString,
): Member[][] {
  const members = blocks.map((): Member[] => []);
  for (const [at, w] of positions.entries()) {
    const { role, block } = words[w];
    const { conjuncts } = outlines[block];
    const next = conjuncts.find((c) => outlines[c].head > w) ?? conjuncts[conjuncts.length - 1];
    members[role === 'conjunction' ? next : block].push({ at, role });
  }
  return members;
}

function roleOfBlock({ blocks }: Tds, outlines: readonly BlockOutline[], b: number): number {
  const { parent, conjunct, derived } = blocks[b];
  if (parent === NO_BLOCK) return MAIN;
  if (!conjunct) return CATEGORIES.indexOf(derived);
  return outlines[parent].conjuncts[0] === b ? FIRST_CONJUNCT : CONJUNCT;
}

/** Turns the roles of a node's dependents into types, in the order that the chart attaches them. */
function assignTypes(nodes: readonly DescriptionNode[], b: number): void {
  const node = nodes[b];
  const others = node.pieces.filter(({ block }) => block !== b);
  const onRight = others.filter(({ from }) => from > node.head.at);
  const onLeft = others.filter(({ from }) => from <= node.head.at).reverse();
  const take = (child: DescriptionNode, block: number, place: 'left' | 'right' | 'moved'): void => {
    child.type = nextType(child.type, node.valency, place);
    node.valency = fill(node.valency, child.type);
    if (child.type < ADJUNCT_TYPES) node.adjuncts[child.type]++;
    node.dependents.push(block);
  };
  for (const { block, from } of [...onRight, ...onLeft]) {
    const child = nodes[block];
    if (child.site === b) continue;
    child.site = b;
    if (child.regent !== b) node.landed.push(block);
    else take(child, block, from > node.head.at ? 'right' : 'left');
  }
  for (const block of node.passed)
    if (nodes[block].regent === b) take(nodes[block], block, 'moved');
}

function unitsOf(nodes: readonly DescriptionNode[], b: number, string: TokenString): Unit[] {
  const { pieces, members, head } = nodes[b];
  let own = 0;
  return pieces.flatMap(({ from, to, block }: Substring): Unit[] => {
    if (block === b) return [ownUnit(members[own++], head.at, string)];
    const { label, type, regent, string: whole } = nodes[block];
    if (whole.length > 1)
      return Array.from({ length: to - from }, (_, i) => mergedUnit(from + i, string));
    const mark = string.marks[from];
    return [
      regent === b ? dependentUnit(label, type, mark) : landedUnit(label, roleOf(type), mark),
    ];
  });
}
