import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { emptyHistory, HISTORY_LIMITS, record, redo, undo } from '../../src/edit/history.ts';
import { SEEDED } from '../support/arbitrary.ts';

describe('a history', () => {
  it('undoes and redoes a change between any two JSON values', () => {
    const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));
    const property = fc.property(json, json, (a, b) => {
      const [before, after] = [
        { value: a, n: 1 },
        { value: b, n: 2 },
      ];
      const stored = JSON.parse(JSON.stringify(record(emptyHistory(), before, after, 'Edit')));
      const undone = undo(stored, after)!;
      expect(undone).toMatchObject({ label: 'Edit' });
      expect(undone.value).toEqual(before);
      expect(redo(undone.history, undone.value)!.value).toEqual(after);
    });
    fc.assert(property, SEEDED);
  });

  it('forgets what could be redone at the next change, but not at a change of nothing', () => {
    const { history } = undo(record(emptyHistory(), 1, 2, 'two'), 2)!;
    expect(redo(record(history, 1, 1, 'same'), 1)).toMatchObject({ value: 2 });
    expect(redo(record(history, 1, 3, 'three'), 3)).toBeNull();
  });

  it('stores only what changed', () => {
    const before = { words: Array.from({ length: 500 }, (_, w) => ({ form: `w${w}` })) };
    const after = { words: before.words.toSpliced(250, 1) };
    expect(JSON.stringify(record(emptyHistory(), before, after, 'Cut')).length).toBeLessThan(200);
  });

  it('keeps other fields as they are now, and never patches a field that has moved on', () => {
    const history = record(
      emptyHistory(),
      { list: [1], note: '' },
      { list: [1, 2], note: '' },
      'Add',
    );
    expect(undo(history, { note: 'new', list: [1, 2] })!.value).toEqual({ list: [1], note: 'new' });
    expect(undo(history, { list: [2, 1], note: '' })).toBeNull();
  });

  it('is bounded in changes and in size, and keeps the newest', () => {
    let history = emptyHistory();
    for (let n = 0; n < HISTORY_LIMITS.changes + 5; n++)
      history = record(history, n, n + 1, `${n}`);
    expect(history.done).toHaveLength(HISTORY_LIMITS.changes);
    expect(history.done[0].label).toBe('5');
    history = record(history, 'x'.repeat(HISTORY_LIMITS.characters), '', 'Clear');
    expect(history.done.map(({ label }) => label)).toEqual(['Clear']);
  });
});
