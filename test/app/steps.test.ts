import { expect, test } from 'vitest';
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
