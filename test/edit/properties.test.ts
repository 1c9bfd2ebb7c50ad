import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyStep } from '../../src/edit/apply.ts';
import { describeStep } from '../../src/edit/describe.ts';
import { emptyHistory, record, redo, undo } from '../../src/edit/history.ts';
import type { Step } from '../../src/edit/step.ts';
import { canonical } from '../../src/tds/canonical.ts';
import { faultOf } from '../../src/tds/faults.ts';
import { outline } from '../../src/tds/outline.ts';
import type { Tds } from '../../src/tds/tds.ts';
import { anyStructure, SEEDED, structureOver } from '../support/arbitrary.ts';
import { anyDraws, stepsFrom, TAGS } from '../support/steps.ts';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

const tagged = (tds: Tds, tags: string[]): Tds => ({
  ...tds,
  words: tds.words.map((word, w) => ({ ...word, tag: tags[w] })),
});
const anyTags = fc.array(fc.constantFrom(...TAGS), { minLength: 14, maxLength: 14 });

describe('any sequence of edits', () => {
  it('keeps the structure well formed, and is undone and redone exactly, through JSON', () => {
    const applied = new Set();
    const property = fc.property(anyStructure, anyTags, anyDraws, (start, tags, draws) => {
      const states = [tagged(start, tags)];
      let history = emptyHistory<Tds>();
      for (const [kind, ...operands] of draws) {
        const before = states.at(-1)!;
        const steps = stepsFrom(before, operands);
        const step = steps[kind % steps.length];
        const result = applyStep(before, throughJson(step));
        if (!result.ok) {
          expect(result.reason).toMatch(/“.+”|^Choose/);
          continue;
        }
        applied.add(step.type);
        expect(faultOf(result.tds)).toBeNull();
        expect(JSON.stringify(result.tds)).toBe(JSON.stringify(canonical(result.tds, 0).tds));
        expect(result.tds.blocks[result.focus]).toBeDefined();
        history = record(history, before, result.tds, describeStep(before, step));
        states.push(result.tds);
      }
      expect(history.done).toHaveLength(states.length - 1);
      const travel = (go, path) => {
        history = throughJson(history);
        let current = path[0];
        for (const expected of path.slice(1)) {
          ({ history, value: current } = go(history, current));
          expect(JSON.stringify(current)).toBe(JSON.stringify(expected));
        }
        expect(go(history, current)).toBeNull();
      };
      travel(undo, states.toReversed());
      travel(redo, states);
    });
    fc.assert(property, SEEDED);
    expect(applied.size).toBe(21);
  });
});

/** Edits `start` into `goal`: all into one block, then split, join, attach, fill and label. */
function walk(start: Tds, goal: Tds): Tds {
  let tds = start;
  const take = (step: Step) => {
    const result = applyStep(tds, step);
    if (!result.ok) throw new Error(result.reason);
    tds = result.tds;
  };
  const goals = outline(goal);
  const contentOf = (g) => goals[g].words.filter((w) => goal.words[w].role === 'content');
  // A junction is found by climbing from its head as often as the goal does.
  const find = (g) =>
    goal.blocks[g].kind === 'standard'
      ? tds.words[goals[g].head].block
      : tds.blocks[find(goals[g].conjuncts[0])].parent;
  const setRole = (word, role) =>
    tds.words[word].role !== role && take({ type: 'set-role', word, role });
  const topDown = [...goal.blocks.keys()];
  const bottomUp = topDown.toReversed();

  for (let j; (j = tds.blocks.findIndex(({ kind }) => kind === 'junction')) >= 0;)
    take({ type: 'dissolve-junction', junction: j });
  while (tds.blocks.length > 1) take({ type: 'merge-blocks', block: 1, into: 0 });
  for (const word of goal.words.keys()) setRole(word, 'content');
  for (const g of topDown)
    if (goal.blocks[g].kind === 'standard' && goals[g].head !== goals[0].head)
      take({ type: 'split-block', words: contentOf(g) });
  for (const g of bottomUp)
    if (goal.blocks[g].kind === 'junction')
      take({ type: 'make-junction', blocks: goals[g].conjuncts.map(find) });
  for (const g of topDown.slice(1))
    if (!goal.blocks[g].conjunct && tds.blocks[find(g)].parent !== find(goal.blocks[g].parent))
      take({ type: 'attach', block: find(g), governor: find(goal.blocks[g].parent) });
  for (const [word, { role, block }] of goal.words.entries()) {
    if (role !== 'content') setRole(word, 'functional');
    if (tds.words[word].block !== find(block))
      take({ type: 'move-word', word, block: find(block) });
    setRole(word, role);
  }
  for (const [which, order] of [
    ['original', bottomUp],
    ['derived', topDown],
  ] as const)
    for (const block of order)
      if (tds.blocks[block][which] !== goal.blocks[block][which])
        take({ type: 'set-category', block, which, category: goal.blocks[block][which] });
  return tds;
}

describe('the edits together', () => {
  it('reach any well-formed structure from any other over the same words', () => {
    const pairs = fc
      .integer({ min: 1, max: 14 })
      .chain((length) => fc.tuple(structureOver(length), structureOver(length)));
    const property = fc.property(pairs, anyTags, ([start, goal], tags) => {
      const { words, blocks } = walk(tagged(start, tags), tagged(goal, tags));
      const bare = blocks.map((block) => ({ ...block, function: undefined }));
      expect({ words, blocks: bare }).toEqual(tagged(goal, tags));
    });
    fc.assert(property, SEEDED);
  });
});
