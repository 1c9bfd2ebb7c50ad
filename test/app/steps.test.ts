import { proxy } from 'comlink';
import { expect, onTestFinished, test, vi } from 'vitest';
import { idle, openTab, reload, useBrowser } from './support.ts';

useBrowser();

const NAMES = ['Ann', 'Bob', 'Cy', 'Di'];

async function opened() {
  const tab = await openTab();
  await tab.drop({
    'names.mrg': NAMES.map((name) => `(S (NP (NNP ${name})) (VP (VBZ sings)))`).join('\n'),
  });
  return tab;
}

const records = (tab) =>
  tab.documentStore.records(tab.useWorkspace.getState().document, [0, 1, 2, 3]);
const notes = async (tab) => (await records(tab)).map(({ sentence }) => sentence.note).join();

async function write(tab, index, note) {
  await tab.goTo(index);
  tab.commit({ ...tab.currentSentence(), note }, 'Wrote');
  await idle();
}

async function noteAll(tab, seen) {
  const replacements = seen.map(({ key, revision, sentence }) => ({
    key,
    seen: revision,
    sentence: { ...sentence, note: 'all' },
  }));
  return tab.changeDocument(tab.useWorkspace.getState().document, 'Noted all', replacements);
}

test('a bulk action is undone and redone whole, in its turn and after a reload', async () => {
  let tab = await opened();
  await write(tab, 0, 'before');
  await noteAll(tab, await records(tab));
  expect(tab.currentSentence().note).toBe('all');
  await write(tab, 0, 'after');
  tab = await reload();
  for (const [key, expected] of [
    ['Mod+Z', 'all,all,all,all'],
    ['Mod+Z', 'before,,,'],
    ['Mod+Z', ',,,'],
    ['Mod+Y', 'before,,,'],
    ['Mod+Y', 'all,all,all,all'],
    ['Mod+Y', 'after,all,all,all'],
  ]) {
    await tab.press(key);
    expect(await notes(tab)).toBe(expected);
  }
});

test('neither a bulk action nor its undo overwrites a later edit, and both say so', async () => {
  const tab = await opened();
  const seen = await records(tab);
  await write(tab, 1, 'meanwhile');
  expect(await noteAll(tab, seen)).toMatchObject({ changed: 3, left: 1 });
  await write(tab, 2, 'later');
  await tab.goTo(3);
  await tab.press('Mod+Z');
  expect(await notes(tab)).toBe(',meanwhile,later,');
  expect(tab.notices()).toContain('Undone: Noted all. 1 sentence edited since was left as it is.');
});

const names = async (tab) => (await tab.sentences()).map((text) => text.split(' ')[0]).join();

async function run(tab, title) {
  const command = tab.SENTENCE_MENU.flat().find((one) => one.title.startsWith(title));
  await command.run();
  await idle();
}

test('a step is undone after the clock has been set back', async () => {
  const now = Date.now;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 3_600_000);
  onTestFinished(() => clock.mockRestore());
  await (await opened()).press('Mod+Delete');
  clock.mockRestore();
  const next = await reload();
  await next.press('Mod+Z');
  expect(await names(next)).toBe('Ann,Bob,Cy,Di');
});

test('sentences are deleted, moved, split and merged, and keys typed ahead undo it all', async () => {
  const tab = await opened();
  await tab.press('Alt+ArrowDown Alt+ArrowDown [ Mod+Delete');
  expect(await names(tab)).toBe('Bob,Ann,Di');
  await run(tab, 'Merge');
  tab.click('Di');
  await tab.press('Delete');
  await run(tab, 'Duplicate');
  tab.click('sings');
  await run(tab, 'Split');
  const changed = ['Bob sings', 'Ann sings sings', 'Ann', 'sings sings'];
  expect(await tab.sentences()).toEqual(changed);

  const next = await reload();
  await next.press(Array(7).fill('Mod+Z').join(' '));
  expect(await next.sentences()).toEqual(NAMES.map((name) => `${name} sings`));
  await next.press(Array(7).fill('Mod+Y').join(' '));
  expect(await next.sentences()).toEqual(changed);
});

test('a step from before edits elsewhere is only offered for undoing', async () => {
  const tab = await opened();
  await tab.press('Mod+Delete');
  await write(tab, 1, 'later');
  await tab.press('] Mod+Z');
  expect(await names(tab)).toBe('Bob,Cy,Di');
  await tab.useNotices.getState().shown.at(-1).action.run();
  expect([await names(tab), await notes(tab)]).toEqual(['Ann,Bob,Cy,Di', ',,later,']);
});

test('a step that never reached the worker is made by the next tab, after the edit before it', async () => {
  const tab = await opened();
  tab.stall();
  await tab.press('Shift+F Mod+Delete');
  const next = await reload();
  expect(await names(next)).toBe('Bob,Cy,Di');
  await next.press('Mod+Z');
  expect([await names(next), next.currentSentence().status]).toEqual(['Ann,Bob,Cy,Di', 'flagged']);
});

test('the listing and the open sentence follow what either tab does', async () => {
  const [tab, other] = [await opened(), await openTab()];
  const place = () => {
    const { index, listing } = other.useWorkspace.getState();
    return [index, listing.indices];
  };
  other.setListing({ label: '', indices: [3, 0, 2] });
  await tab.press('Mod+Delete');
  await expect.poll(place).toEqual([2, [2, 1]]);
  await other.press('Shift+F');
  await run(other, 'Duplicate');
  expect(place()).toEqual([3, [2, 3, 1]]);
  await other.press('Mod+Z');
  await expect.poll(() => names(tab)).toBe('Bob,Cy,Di');
  await tab.press('] ] Mod+Delete');
  await expect.poll(other.notices).toContain('The open sentence was removed in another tab.');
  await tab.press('Mod+Z');
  await expect.poll(place).toEqual([1, [2, 1]]);
  expect(tab.currentSentence().status).toBe('flagged');
});

test('deleting a hit opens the next hit, and the count follows', async () => {
  const tab = await opened();
  const { runSearch } = await import('../../src/app/search/run.ts');
  await runSearch('Ann|Di');
  const place = () => [tab.currentTds().words[0].form, tab.useWorkspace.getState().listing.label];
  await tab.press('Mod+Delete');
  expect(place()).toEqual(['Di', '1 sentence for Ann|Di']);
  await tab.press('Mod+Z');
  expect(place()).toEqual(['Ann', '2 sentences for Ann|Di']);
  expect(tab.notices()).toEqual(['Undone: Deleted sentence 1.']);
  await tab.press('] Mod+Delete');
  expect(place()[0]).toBe('Ann');
});

test('appended files are undone and redone as one, but for a sentence edited since', async () => {
  const tab = await opened();
  const tree = (name) => `(S (NP (NNP ${name})) (VP (VBZ hums)))\n`;
  const files = { a: tree('Ed') + tree('Flo'), b: tree('Gus') };
  await tab.drop(files, { into: tab.useWorkspace.getState().document });
  expect(tab.notices()).toEqual(['Appended “a and 1 more”: 3 sentences.']);
  const next = await reload();
  await next.press('Mod+Z');
  expect(await names(next)).toBe('Ann,Bob,Cy,Di');
  await next.press('Mod+Y ] Shift+F ] Mod+Z');
  expect(await names(next)).toBe('Ann,Bob,Cy,Di,Ed,Flo,Gus');
  await next.useNotices.getState().shown.at(-1).action.run();
  expect(await names(next)).toBe('Ann,Bob,Cy,Di,Flo');
});

test('choices between two versions stay with their sentences when those move', async () => {
  const tab = await opened();
  const a = tab.useWorkspace.getState().document;
  await tab.documentStore.duplicate(a, 'copy');
  const copy = tab.useDocuments.getState().documents.find(({ name }) => name === 'copy');
  const versions = { a, b: copy.id };
  for (const index of [1, 3]) {
    await tab.goTo(index);
    tab.click(NAMES[index]);
    await tab.press('a');
  }
  const report = proxy(() => true);
  const { pairs } = await tab.documentStore.agreement(versions, report);
  const choices = { [pairs[0].key]: 'a', [pairs[1].key]: 'b' };
  for (const document of Object.values(versions)) {
    await tab.openSentence(document, 3);
    await tab.moveSentence(0);
  }
  await tab.openSentence(await tab.documentStore.merge(versions, choices, 'both', report), 0);
  expect(await names(tab)).toBe('Di,Ann,Bob,Cy');
  const derived = ({ sentence: { tds } }) => tds.blocks[tds.words[0].block].derived;
  expect((await records(tab)).map(derived).join()).toBe('N,N,A,N');
});

test('a late edit of a sentence that another tab deleted stays with it, and is told of', async () => {
  const [tab, late] = [await opened(), await openTab()];
  late.stall();
  await late.press('Shift+F');
  await tab.press('Mod+Delete');
  const next = await reload();
  expect(next.notices()).toEqual([expect.stringContaining('removed a sentence that you edited')]);
  expect(next.currentSentence().status).toBe('untouched');
  await next.press('Mod+Z');
  expect([await names(next), next.currentSentence().status]).toEqual(['Ann,Bob,Cy,Di', 'flagged']);
});

test('an offer to parse a sentence does not pass to the one that has taken its place', async () => {
  const tab = await openTab();
  const { changeSentence } = await import('../../src/app/parse/change-language.ts');
  await tab.drop({
    'two.mrg': '(S (NP (NNS Dogs)) (VP (VBP bark)))\n(S (NP (NNS Cats)) (VP (VBP purr)))',
  });
  await changeSentence('fr');
  const [{ action }] = tab.useNotices.getState().shown;
  await tab.press('Mod+Delete');
  await expect(action.run()).rejects.toThrow('That sentence was removed.');
});
