import { expect, test } from 'vitest';
import { ADJECTIVE, correct, openTab, reload, useBrowser } from './support.ts';

useBrowser();

const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)))';
const typedIn = (tab) => tab.useDraft.getState().typed;

test('a half-typed tree is still there after a reload, until it is discarded', async () => {
  await (await openTab()).type('(S (NP (NNS Owls');
  const tab = await reload();
  expect(tab.useDraft.getState().text).toBe('(S (NP (NNS Owls');
  expect(tab.structure()).toContain('ferry');
  tab.discardDraft();
  expect(tab.useDraft.getState().text).toContain('ferry');
  expect((await reload()).useDraft.getState().text).toContain('ferry');
});

test('a tree replaces an untouched sentence at once, but waits if corrections would be lost', async () => {
  const tab = await openTab();
  await tab.type(DOGS);
  expect(tab.structure()).toBe('[V bark [N Dogs]]');
  await tab.press('Mod+Z');
  expect(tab.useDraft.getState().text).toContain('ferry');

  await correct(tab);
  await tab.type(DOGS);
  expect(tab.structure()).toContain(ADJECTIVE);
  expect([tab.lossOf(tab.currentSentence()), tab.hidesSentence()]).toEqual(['corrections', true]);
});

test.each([
  ['the same words joins', 'Dogs', 3],
  ['corrected words does not join', 'Seals', 1],
])('a tree with %s the candidates of a list', async (_, word, count) => {
  const tab = await openTab();
  await tab.openText(`2\ta\n-5\n${DOGS}\n-6\n${DOGS.replace('NNS', 'NNP')}\n`);
  const { tds } = tab.currentSentence();
  const words = tds.words.with(0, { ...tds.words[0], form: word });
  tab.commit({ ...tab.currentSentence(), tds: { ...tds, words } }, 'Corrected');
  await tab.type(`(S (NP (NN ${word})) (VP (VBP bark)))`);
  expect(tab.currentSentence().candidates).toHaveLength(2);
  tab.replaceWith(typedIn(tab).sentence);
  const { candidates, chosen } = tab.currentSentence();
  expect([candidates.length, chosen]).toEqual([count, count - 1]);
});
