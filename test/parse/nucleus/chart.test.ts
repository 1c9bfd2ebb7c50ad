// The chart against exhaustive search, which scores each structure whole, as the table does.
import { describe, expect, it } from 'vitest';
import { symbolOf } from '../../../src/base/symbols.ts';
import { parseLattice } from '../../../src/parse/nucleus/chart/chart.ts';
import { derivationsOf } from '../../../src/parse/nucleus/chart/forest.ts';
import { prune } from '../../../src/parse/nucleus/chart/pruning.ts';
import { segment } from '../../../src/parse/nucleus/chart/segmentation.ts';
import { derivedStructure } from '../../../src/parse/nucleus/chart/structure.ts';
import { NUCLEUS_EXAMPLES } from '../../support/nucleus-examples.ts';
import { FIRST_MEMBER } from '../../../src/learn/network/targets.ts';
import { LANDED, MERGED, RELATION_COUNT } from '../../../src/parse/nucleus/guide/relations.ts';
import { parseNucleus } from '../../../src/parse/nucleus/parse.ts';
import { describe as describeTds } from '../../../src/parse/nucleus/process/description.ts';
import { estimatesFrom } from '../../../src/parse/nucleus/process/estimates.ts';
import { logProbability } from '../../../src/parse/nucleus/process/probability.ts';
import { CONJUNCT, MAIN } from '../../../src/parse/nucleus/process/types.ts';
import { DEFAULT_SEARCH } from '../../../src/parse/nucleus/search.ts';
import { spell, tokenString } from '../../../src/parse/nucleus/spelling.ts';
import { trainNucleus } from '../../../src/parse/nucleus/train.ts';
import { faultOf } from '../../../src/tds/faults.ts';
import { CATEGORIES } from '../../../src/tds/tds.ts';
import { notate } from '../../support/notation.ts';
import { FRENCH_TRAINING, tokensOf } from '../../support/french.ts';
import { allStructures } from './exhaustive.ts';

const model = trainNucleus([...NUCLEUS_EXAMPLES.flatMap((e) => e.training), ...FRENCH_TRAINING]);
const estimates = estimatesFrom(model.counts);
const NO_BEAM = { beam: Infinity, width: Infinity, guideBeam: Infinity, budget: Infinity };
const OPEN = {
  ...DEFAULT_SEARCH,
  ...NO_BEAM,
  links: 0,
  readings: 0,
  least: 1e-12,
  leastValency: 0,
  proposals: 999,
};

/** What the documentation promises that the parser can reach. */
function isWithinReach(tds) {
  const { nodes, string } = describeTds(tds);
  const listed = ({ members, head, dependents, landed, site, regent }, b) =>
    !tds.blocks[b].conjunct &&
    site === regent &&
    dependents.length + landed.length === 0 &&
    model.mergers.some(
      (merger) =>
        merger.category === head.category &&
        String(merger.members.map((m) => m.word + m.role)) ===
          String(members.map((m) => string.spellings[m.at].word + m.role)),
    );
  return (
    nodes.every((node, b) => node.string.length === 1 || listed(node, b)) &&
    nodes.every(({ members, head }) =>
      members.every((m) => m.role !== 'conjunction' || m.at < head.at),
    ) &&
    nodes.filter(({ site, regent }) => site !== regent).length <= 1
  );
}

/** Guides that allow everything that `allStructures` lists, and prefer nothing. */
function openPosteriors(forms, originals, { derived, junctions, roles }) {
  const allowed = [
    ...derived.flatMap((category) =>
      [0, LANDED].map((base) => base + CATEGORIES.indexOf(category)),
    ),
    ...roles.map((role) => FIRST_MEMBER + ['functional', 'conjunction', 'content'].indexOf(role)),
    ...(junctions ? [CONJUNCT] : []),
    MERGED,
  ];
  const link = (head) => ({
    head,
    probabilities: new Float64Array(RELATION_COUNT).map(
      (_, r) => 0.1 * Number(head < 0 ? r === MAIN : allowed.includes(r)),
    ),
  });
  return {
    string: tokenString(
      forms.map(spell),
      forms.map(() => false),
    ),
    readings: forms.map((_, w) => [
      { tag: '', use: CATEGORIES.indexOf(originals[w]), probability: 1 },
    ]),
    roles: forms.map(() => [1, 1, 1]),
    links: forms.map((_, d) => [-1, ...forms.keys()].filter((h) => h !== d).map(link)),
    best: forms.map(() => 0.1),
    guidance: { regent: () => 0, sharing: () => 0 },
  };
}

function allParses(forms, originals, space, pruned) {
  const posteriors = openPosteriors(forms, originals, space);
  const mergers = model.mergers.filter(({ tag }) => tag === symbolOf(''));
  const lattice = segment(posteriors, estimates, mergers, OPEN);
  const { incoming } = parseLattice(pruned ? prune(lattice) : lattice, estimates, {
    ...OPEN,
    prune: pruned,
  });
  const tokens = forms.map((form) => ({ form, tag: '' }));
  return [...derivationsOf(incoming)].map((derivation) => ({
    tds: derivedStructure(derivation, tokens, posteriors.string, estimates, () => ''),
    score: derivation.score,
  }));
}

describe.each([
  [
    'John ate beans',
    'NVN',
    { derived: ['N', 'A'], junctions: 2, roles: ['functional', 'conjunction', 'content'] },
  ],
  ['ne me quitte pas', 'ANVA', { derived: ['N', 'A'], junctions: 0, roles: ['functional'] }],
  [
    'le chat et Marie',
    'JNAN',
    { derived: ['N'], junctions: 1, roles: ['functional', 'conjunction'] },
  ],
  ['beans Mary said John ate', 'NNVNV', { derived: ['N'], junctions: 0, roles: [] }],
])('the chart over “%s”', (sentence, originals, space) => {
  const forms = sentence.split(' ');
  const parses = allParses(forms, originals, space, true);
  const structures = [...allStructures(forms, originals, space)].filter(isWithinReach);
  const score = (tds) => logProbability(estimates, describeTds(tds));

  it('holds every structure that exhaustive search finds, and each just once', () => {
    const found = new Set(parses.map(({ tds }) => notate(tds)));
    expect(structures.length).toBeGreaterThan(100);
    expect(structures.map(notate).filter((name) => !found.has(name))).toEqual([]);
    expect(found.size).toBe(parses.length);
  });

  it('gives each a well-formed structure and its probability, best first', () => {
    const wrong = parses.filter((p) => faultOf(p.tds) || Math.abs(p.score - score(p.tds)) > 1e-9);
    expect(wrong.map(({ tds }) => notate(tds))).toEqual([]);
    expect(parses.every((p, i) => i === 0 || p.score <= parses[i - 1].score + 1e-9)).toBe(true);
    expect(parses[0].score).toBeCloseTo(Math.max(...structures.map(score)), 9);
  });
});

describe('supply-and-demand pruning', () => {
  it('builds fewer edges for the same analyses', () => {
    const tokens = tokensOf('Le chat et le chien ne regardent pas la maison de Marie .');
    const [pruned, unpruned] = [true, false].map((prune) => {
      let edges = 0;
      const onChart = (count) => (edges += count);
      const parses = parseNucleus(model, tokens, {
        k: 20,
        search: { ...NO_BEAM, least: 0.02, prune },
        onChart,
      });
      return { edges, scores: parses.map(({ score }) => score.toFixed(6)) };
    });
    expect(pruned.scores).toEqual(unpruned.scores);
    expect(pruned.edges).toBeLessThan(unpruned.edges * 0.8);
  });
});
