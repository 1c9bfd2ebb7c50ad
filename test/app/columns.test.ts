import { expect, test } from 'vitest';
import { OTHER_UD, UD, withoutOurKeys } from '../support/ud.ts';
import { openTab, reload, useBrowser } from './support.ts';

useBrowser();

async function exported(tab, options = {}) {
  const { document } = tab.useWorkspace.getState();
  const text = await tab.documentStore.previewData({ document }, { format: 'conllu', ...options });
  return withoutOurKeys(text);
}

test('the columns outlast a typed tree, a revert, a parser and its drafts', async () => {
  const tab = await openTab();
  await tab.drop({ 'a.conllu': UD });
  await tab.press('Enter');
  await tab.type(
    "(S (NP (PRP Elle)) (VP (VBZ voit) (NP (DT l') (NN homme) (IN avec) (CD 1_000) (NNS jumelles))) (. .))",
  );
  expect(tab.lossOf(tab.currentSentence())).toBe('columns');
  tab.replaceWith(tab.useDraft.getState().typed.sentence);
  expect([tab.currentTds().words[0].tag, tab.isCorrected()]).toEqual(['PRP', false]);
  tab.edit({ type: 'split-token', word: 0, forms: ['El', 'le'] });
  await tab.press('Shift+R');
  expect(await exported(tab)).toBe(UD);

  const { draftTheRest } = await import('../../src/app/parse/drafter.ts');
  await tab.answer(draftTheRest(tab.useWorkspace.getState().document));
  expect(tab.currentSentence().candidates.at(-1).parser).toMatch(/nucleus|fallback/);
  expect(await exported(await reload())).toBe(UD);
});

test('two files become candidates, or leave nothing if their words differ', async () => {
  const tab = await openTab();
  await tab.drop({ a: UD, b: OTHER_UD });
  expect(tab.useTaken.getState().taken).toMatchObject({ count: 4, parallel: true });
  await tab.drop({ a: UD, b: OTHER_UD }, { together: true });
  expect(tab.currentSentence().candidates.map(({ file }) => file)).toEqual(['a', 'b']);
  expect(await exported(tab, { chosenOnly: true })).toBe(UD);

  await tab.drop({ a: UD, b: UD.replace('\tvoit', '\tvit') }, { together: true });
  expect(tab.notices()).toEqual([expect.stringContaining('Sentence 2 does not line up')]);
  expect(tab.documents()).toHaveLength(3);
});
