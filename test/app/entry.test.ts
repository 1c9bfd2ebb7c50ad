import { expect, test } from 'vitest';
import { openTab, reload, useBrowser } from './support.ts';

useBrowser();

const DOGS = '(S (NP (NNS Dogs)) (VP (VBP bark)))';
const CATS = '(S (NP (NNS Cats)) (VP (VBP purr)))';
const textIn = (tab) => tab.useEntry.getState().text;

test('the first example, which no reader sees, is what a paste of its tree gives', async () => {
  const tab = await openTab();
  const first = tab.currentSentence();
  expect((await tab.documentStore.readTyped(first.candidates[0].tree)).sentence).toEqual(first);
});

test('what is typed outlasts a reload, and is forgotten once it is drawn', async () => {
  (await openTab()).writeEntry(DOGS);
  const tab = await reload();
  expect(textIn(tab)).toBe(DOGS);
  await tab.enter(DOGS, 'Typed text');
  expect(await tab.sentences()).toEqual([expect.stringContaining('ferry'), 'Dogs bark']);
  expect(textIn(await reload())).toBe('');
});

test('text that is refused comes back, before what was typed meanwhile', async () => {
  const tab = await openTab();
  const entered = tab.enter('{"no": "structure"}', 'Typed text');
  tab.writeEntry('Next');
  await entered;
  expect(textIn(tab)).toBe('{"no": "structure"}\nNext');
  expect([tab.documents(), tab.notices().length]).toEqual([['Scratchpad: 1'], 1]);
});

test('a sentence stays out of an open treebank, unless it is to be added', async () => {
  const tab = await openTab();
  await tab.drop({ 'bank.mrg': `${DOGS}\n${CATS}` });
  const { document } = tab.useWorkspace.getState();
  await tab.enter(DOGS, 'Typed text');
  expect(tab.documents().sort()).toEqual(['Scratchpad: 2', 'bank.mrg: 2']);
  await tab.openSentence(document, 0);
  tab.useEntry.setState({ into: document });
  await tab.enter(DOGS, 'Typed text');
  expect(tab.documents().sort()).toEqual(['Scratchpad: 2', 'bank.mrg: 3']);
});

test('a new document takes one sentence after another', async () => {
  const tab = await openTab();
  await tab.createDocument();
  for (const tree of [DOGS, CATS]) await tab.enter(tree, 'Typed text');
  expect(await tab.sentences()).toEqual(['Dogs bark', 'Cats purr']);
});

test('a new sentence that the first release kept with its document is in the box, once', async () => {
  await openTab();
  localStorage.setItem('stemma.draft.1.scratchpad.new', JSON.stringify('Owls hoot'));
  expect(textIn(await reload())).toBe('Owls hoot');
  expect(textIn(await reload())).toBe('Owls hoot');
});
