import { expect, test } from 'vitest';
import { read, write } from '../../src/index.ts';
import { idle, openTab, reload, useBrowser } from './support.ts';

useBrowser();

const TREES = ['Dogs', 'Cats', 'Owls']
  .map(
    (who) =>
      `(S (NP (NNS ${who})) (VP (VBP see) (NP (NP (NNS birds)) (PP (IN in) (NP (NNS trees))))))\n`,
  )
  .join('');

async function all(tab) {
  const { document } = tab.useWorkspace.getState();
  const indices = [...Array(tab.infoOf(document).size).keys()];
  return (await tab.documentStore.records(document, indices)).map(({ sentence }) => sentence);
}

test('drafts leave the analyses of a file alone unless asked, and are undone as a whole', async () => {
  const tab = await openTab();
  await tab.drop({
    'gold.xml': write(read(`(S (NP (NN Rain)) (VP (VBD fell)))\n${TREES}`), 'xml'),
  });
  await tab.press('Enter');
  const before = await all(tab);
  const { draftTheRest } = await import('../../src/app/parse/drafter.ts');
  const { document } = tab.useWorkspace.getState();

  const rows = await tab.answer(draftTheRest(document), () => undefined);
  expect(rows.map(({ held }) => held)).toEqual([true, true, true]);
  expect(await all(tab)).toEqual(before);

  await tab.answer(draftTheRest(document), (rows) => rows.slice(1));
  expect(tab.notices()).toEqual(['Drafted 2 sentences.']);
  const after = await all(tab);
  expect(after.map(({ chosen }) => chosen)).toEqual([0, 0, 1, 1]);
  expect(after[2].candidates[0].tds).toEqual(before[2].tds);
  const again = await reload();
  await again.press('Mod+Z');
  expect(await all(again)).toEqual(before);
});

test('a sentence that is worked on meanwhile is passed over, and Cancel changes nothing', async () => {
  const tab = await openTab();
  await tab.drop({ 'three.mrg': TREES });
  await tab.press('Enter');
  const { document } = tab.useWorkspace.getState();
  const { useJobs } = await import('../../src/app/state/jobs.ts');
  const revising = (meanwhile) =>
    tab.reviseUntouched(document, {
      verb: 'Revised',
      async revise(sentence) {
        await meanwhile();
        return { sentence: { ...sentence, note: 'revised' } };
      },
    });
  expect(await revising(() => useJobs.getState().jobs[0].controller.abort())).toBe(false);
  await tab.answer(
    revising(() => tab.currentSentence().status === 'untouched' && tab.press('Shift+F')),
  );
  expect(tab.notices()).toEqual(['Revised 1 sentence. Left 1 that had been edited meanwhile.']);
  expect((await all(tab)).map(({ note }) => note)).toEqual(['', '', 'revised']);
});

test('an edit goes to the hits that are kept, as one step', async () => {
  const tab = await openTab();
  await tab.drop({ 'three.mrg': TREES });
  const before = await all(tab);
  const { runSearch } = await import('../../src/app/search/run.ts');
  const { editAllHits } = await import('../../src/app/search/edit-hits.ts');
  await runSearch('birds|trees');
  const { document, listing } = tab.useWorkspace.getState();
  const plan = { query: listing.query, edit: { field: 'tag', value: 'NN' } };
  await tab.answer(editAllHits(document, listing.indices, plan), (rows) => rows.slice(1, 4));
  expect(
    (await all(tab)).map(({ tds, status }) => `${tds.words[2].tag} ${tds.words[4].tag} ${status}`),
  ).toEqual(['NNS NN edited', 'NN NN edited', 'NNS NNS untouched']);
  await tab.press('Mod+Z');
  expect(await all(tab)).toEqual(before);

  await tab.answer(editAllHits(document, listing.indices, plan), (rows) => {
    void tab.DELETE.run();
    return rows;
  });
  expect(tab.notices().at(-1)).toContain('in 2 sentences. Left 1');
});

test('plain text that finds no word is tried as an id, and then in the comments', async () => {
  const tab = await openTab();
  const entries = read(TREES).map((entry, i) => ({ ...entry, id: `s-${i}`, note: `by hand ${i}` }));
  await tab.drop({ 'a.json': write(entries, 'json') });
  const { runSearch } = await import('../../src/app/search/run.ts');
  for (const [text, label, index] of [
    ['s-1', 'id:"s-1"', 1],
    ['hand 2', 'comment:"hand 2"', 2],
  ]) {
    await runSearch(text);
    await idle();
    expect(tab.useWorkspace.getState()).toMatchObject({
      index,
      listing: { label: `1 sentence for ${label}` },
    });
  }
});

test('a preview that waits for another does not take its answer away', async () => {
  const tab = await openTab();
  const [first, second] = ['one', 'two'].map((row) => tab.review({ rows: [row] }));
  for (const [answered, chosen] of [
    [first, ['one']],
    [second, ['two']],
  ]) {
    tab.useReview.setState(({ shown }) => ({ chosen: shown.rows }));
    tab.closeDialog();
    expect(await answered).toEqual(chosen);
  }
});

test('text is appended, and given another language, each as one step', async () => {
  const tab = await openTab();
  const { changeLanguages, changeSentence } =
    await import('../../src/app/parse/change-language.ts');
  await tab.drop({ 'three.mrg': TREES });
  const { document } = tab.useWorkspace.getState();
  await tab.press('Enter');
  const trees = await all(tab);
  await tab.drop({ 'b.txt': 'Le chat dort sur le lit. Il parle du chien.' }, { into: document });
  const before = await all(tab);
  await tab.answer(changeLanguages(document, 'fr', 'it'));
  await tab.answer(changeLanguages(document, 'en', 'it'));
  const after = await all(tab);
  expect(after.map(({ language = 'en' }) => language).join()).toBe('en,it,it,it,it');
  expect(after[1].tds).toEqual(before[1].tds);
  expect(after[4].candidates).not.toEqual(before[4].candidates);
  await tab.press('Mod+Z Mod+Z');
  expect(await all(tab)).toEqual(before);
  await tab.press('Mod+Z');
  expect(await all(tab)).toEqual(trees);

  // An offer is about its sentence, wherever that has gone.
  await tab.goTo(0);
  await changeSentence('it');
  const offer = tab.useNotices.getState().shown.at(-2);
  await tab.press('Alt+ArrowDown');
  await offer.action.run();
  await idle();
  expect((await all(tab)).map(({ candidates }) => candidates[0].parser)).toEqual([
    undefined,
    'nucleus',
    undefined,
  ]);
}, 60_000);
