import { describe, expect, it } from 'vitest';
import { toSentence } from '../../../src/document/entry.ts';
import { readText } from '../../../src/formats/read/read.ts';
import { SONG, write } from '../support.ts';
import { DOGS, entriesOf, streamed, treesOf } from './support.ts';

const SURROUNDINGS = Object.entries({
  'in a Markdown fence': (text: string) =>
    `# Notes\nHere it is (corrected):\n\n\`\`\`text\n${text}\`\`\`\nThanks!\n`,
  'after a comment': (text: string) => `// exported today\n${text}`,
  'after a prompt': (text: string) => `$ cat songs\n${text}`,
  'in a terminal’s colours': (text: string) => text.replace(/^.+/gm, '\x1b[1m$&\x1b[0m'),
});
const ROW = '1\tDogs\tdog\tNOUN\tNNS\tNumber=Plur\t0\troot\t_\t_\n';

describe.each(['json', 'xml', 'conllu'] as const)('corrections as %s', (format) => {
  it.each(SURROUNDINGS)('are whole %s', async (_, surround) => {
    const text = surround(write(format, [SONG]));
    expect(entriesOf(text).map((entry) => toSentence(entry))).toEqual([SONG]);
    expect(await streamed(text, 7)).toEqual(entriesOf(text));
  });
});

describe('structures among other text', () => {
  it('keep their line numbers, and the reading says what was passed over', () => {
    const { entries, reading } = readText(`Look:\n\`\`\`\n${write('json', [SONG])}\`\`\``, 'in');
    expect(entries[0].lines).toEqual([4, 4]);
    expect(reading.notes).toEqual(['The text around the Stemma JSON was passed over.']);
  });

  it('do not hide the trees that a parser prints beside its dependencies', () => {
    expect(treesOf(`${DOGS}\n\n${ROW}`)).toEqual([DOGS]);
    expect(treesOf(`Dependencies:\n${ROW}\n${DOGS}\n`)).toEqual([DOGS]);
  });

  it('are refused where two JSON documents were joined, with the line', () => {
    expect(() => entriesOf(write('json', [SONG]).repeat(2))).toThrow(/line 4: a second document/);
  });
});

describe('CoNLL-U', () => {
  it('comes with a note only where it was opened flat', () => {
    expect(readText(ROW, 'in').reading.notes).toEqual([]);
    expect(readText(ROW, 'in', { flat: true }).reading.notes).toEqual([
      expect.stringContaining('flat structure'),
    ]);
    expect(readText(write('conllu', [SONG]), 'in').reading.notes).toEqual([]);
  });

  it('keeps an id that is spaced as a web page spaces it', () => {
    expect(entriesOf(`#\u00a0sent_id\u00a0=\u00a0s7\n${ROW}`)[0].id).toBe('s7');
  });

  it('has the labels of its tree mapped like any other tree’s', () => {
    const { entries, reading } = readText(`# constituency = (ROOT (NP (NOUN Dogs)))\n${ROW}`, 'in');
    expect(entries[0].parses[0].tree?.children[0].label).toMatch(/^NN/);
    expect(reading.notes).toContain('Labels were mapped to those of the Penn Treebank.');
  });
});
