import { expect, it } from 'vitest';
import { idle, openTab, reload, useBrowser } from './support.ts';

useBrowser();

const SIZE = 40;
const SOUND = '(S (NP (PRP She)) (VP (VBD watched) (NP (CD #) (NNS birds))))';
const ODD = '(S (VP (NP (PRP She)) (NP (VBD watched) (ADVP (DT the))) (NNS birds)))';
const PARTS = [16, 32].map((n) => `Most doubtful first, of the first ${n} sentences`);

/** Sorts a document whose last sentence is the odd one. `meanwhile` runs once a first list is shown. */
async function sort(meanwhile: (tab) => unknown = () => undefined) {
  const tab = await openTab();
  const { listByDoubt } = await import('../../src/app/assist/doubt.ts');
  const trees = Array.from({ length: SIZE - 1 }, (_, i) => SOUND.replace('#', String(i + 2)));
  await tab.openFiles([new File([[...trees, ODD].join('\n')], 'a.mrg')]);
  await tab.opened();
  const labels: (string | undefined)[] = [];
  tab.useWorkspace.subscribe((now, before) => {
    if (now.listing !== before.listing) labels.push(now.listing?.label);
  });
  const stop = tab.usePreferences.subscribe(({ doubts }) => {
    if (!doubts) return;
    stop();
    meanwhile(tab);
  });
  await listByDoubt(tab.useWorkspace.getState().document);
  return { tab, labels, ...tab.useWorkspace.getState() };
}

it('lists what has been weighed, says so, and ends on the most doubtful of all', async () => {
  const { labels, listing, index } = await sort();
  expect(labels).toEqual([...PARTS, 'Most doubtful first']);
  expect(listing.indices).toHaveLength(SIZE);
  expect([listing.indices[0], index]).toEqual([SIZE - 1, SIZE - 1]);
});

it('leaves the user on a sentence that they have opened meanwhile', async () => {
  const { listing, index } = await sort((tab) => tab.goTo(20));
  expect([listing.indices[0], index]).toEqual([SIZE - 1, 20]);
});

it('stops when the user closes the list', async () => {
  const { labels } = await sort((tab) => tab.setListing(null, true));
  expect(labels).toEqual([PARTS[0], undefined]);
});

it('keeps the order with its document, past a search and a reload, until it is closed', async () => {
  const { tab, document, listing } = await sort();
  const listed = async ({ useWorkspace }) => idle().then(() => useWorkspace.getState().listing);
  await tab.openSentence(tab.SCRATCHPAD, 0);
  expect(await listed(tab)).toBeNull();
  await tab.openSentence(document, 0);
  expect(await listed(tab)).toEqual(listing);
  tab.setListing({ label: '1 hit', indices: [3] });
  tab.setListing(null, true);
  expect(await listed(tab)).toEqual(listing);

  const { runSearch } = await import('../../src/app/search/run.ts');
  await runSearch('');
  await tab.addSentence(document, tab.currentSentence());
  expect((await listed(tab)).indices).toEqual([...listing.indices, SIZE]);
  const next = await reload();
  expect((await listed(next)).indices).toEqual([...listing.indices, SIZE]);
  next.setListing(null, true);
  expect(await listed(next)).toBeNull();
  expect(await listed(await reload())).toBeNull();
});

it('does not pass off sentences that no model can judge as ordered', async () => {
  const tab = await openTab();
  const { listByDoubt } = await import('../../src/app/assist/doubt.ts');
  await tab.drop({
    'he.conllu': '1\tהיא\t_\tPRON\t_\t_\t2\tnsubj\t_\t_\n2\tשרה\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n',
  });
  await listByDoubt(tab.useWorkspace.getState().document);
  expect(tab.useWorkspace.getState().listing.label).toBe(
    'Most doubtful first, after 1 sentence not judged',
  );
});
