import { expect, test } from 'vitest';
import { read, write } from '../../src/index.ts';
import { UD } from '../support/ud.ts';
import { openTab, reload, useBrowser } from './support.ts';

useBrowser();

const TREES = '(S (NP (PRP It)) (VP (VBZ rains)))\n(S (NP (NNS Dogs)) (VP (VBP bark)))\n';
const FILES = {
  trees: TREES,
  'plain UD': UD,
  'CoNLL-U with no heads':
    '1\tIt\t_\tPRON\t_\t_\t_\t_\t_\t_\n2\trains\t_\tVERB\t_\t_\t_\t_\t_\t_\n\n',
  'our CoNLL-U of trees': write(read(TREES), 'conllu'),
  'our CoNLL-U of UD': write(read(UD), 'conllu'),
  XML: write(read(TREES), 'xml'),
  JSON: write(read(UD), 'json'),
  'JSON of XML': write(read(write(read(TREES), 'xml')), 'json'),
};

test('a sentence of any input is corrected only once it is edited, and can be reverted', async () => {
  let tab = await openTab();
  for (const [name, text] of Object.entries(FILES)) {
    await tab.drop({ [name]: text });
    const before = tab.currentTds();
    expect(tab.isCorrected(), name).toBe(false);
    await tab.press('Shift+F Shift+F');
    expect(tab.currentSentence().status, name).toBe('untouched');
    await tab.press('Mod+Z Mod+Z');
    tab.edit({ type: 'make-root', block: 1 });
    await tab.press('Shift+F');
    tab = await reload();
    expect(tab.isCorrected(), name).toBe(true);
    await tab.press('Shift+R Shift+F');
    expect(tab.currentSentence(), name).toMatchObject({ tds: before, status: 'untouched' });
  }
});
