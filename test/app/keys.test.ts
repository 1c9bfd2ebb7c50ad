import { describe, expect, test, vi } from 'vitest';
import { drawStructure } from '../../src/diagram/draw.ts';
import { applyStep } from '../../src/edit/apply.ts';
import { hintsOf } from '../../src/app/correct/hints.ts';
import { shortcutOf } from '../../src/app/commands/shortcut.ts';
import { clauses, flat } from '../diagram/support.ts';
import { openTab, useBrowser } from './support.ts';

useBrowser();

// The model's suggestions are no part of this, and are slow.
vi.mock('../../src/app/state/engine.ts', () => ({ ask: async () => [] }));

describe.each(['blocks', 'stemma'] as const)('in the notation of %s', (notation) => {
  // The long one is tried with every 197th pair of its blocks.
  test.each([
    ['short', null, 1],
    ['102-word', clauses(20), 197],
  ])('any change of governor in a %s sentence takes five keys', async (_, tree, stride) => {
    const tab = await openTab();
    if (tree) await tab.drop({ 'long.mrg': tree });
    tab.prefer({ notation });
    const tds = tab.currentTds();
    const figure = drawStructure(tds, { notation });
    const hints = hintsOf(tds, 'blocks');
    expect(new Set(hints.map(({ block }) => block)).size).toBe(tds.blocks.length);
    for (const { word } of hints) expect(figure.words[word ?? 0].width).toBeGreaterThan(0);

    const pairs = hints.flatMap((from) => hints.map((to) => [from, to]));
    let made = 0;
    for (const [from, to] of pairs.filter((_, i) => i % stride === 0)) {
      const wanted = applyStep(tds, { type: 'attach', block: from.block, governor: to.block });
      if (!wanted.ok) continue;
      // G needs nothing to be selected, and H does not mind what is.
      const start = made++ % 2 === 0 ? 'g' : 'h';
      tab.select(start === 'g' ? null : { block: 0, word: null });
      const keys = [start, ...(from.letters + to.letters).split('')];
      expect(keys).toHaveLength(5);
      await tab.press(keys.join(' '));
      expect(tab.currentTds()).toEqual(wanted.tds);
      await tab.press('Mod+Z');
    }
    expect(made).toBeGreaterThan(10);
  });
});

test('hints have two letters up to 676 words and junctions, and then three', () => {
  for (const [size, length] of [
    [1, 2],
    [676, 2],
    [677, 3],
  ]) {
    const hints = hintsOf(flat(Array(size).fill('word').join(' ')), 'words');
    expect(new Set(hints.map(({ letters }) => letters)).size).toBe(size);
    expect(new Set(hints.map(({ letters }) => letters.length))).toEqual(new Set([length]));
  }
});

test('a hint selects a word, and a wrong letter can be taken back', async () => {
  const { press, useSelection, currentTds } = await openTab();
  await press('Space f Backspace f s');
  expect(currentTds().words[useSelection.getState().selected.word].form).toBe('ferry');
});

test('while a target is picked, no other key does anything', async () => {
  const tab = await openTab();
  await tab.drop({ 'two.mrg': clauses(1) + clauses(2) });
  tab.click('man1');
  const state = () => [tab.useWorkspace.getState(), tab.usePreferences.getState()];
  const before = state();
  const letters = 'abcdefghijklmnopqrstuvwxyz'.split('');
  for (const key of [...letters, ...letters.map((k) => `Shift+${k}`), '5', ']', 'Mod+Z', 'Space']) {
    await tab.press(`b ${key} Enter Enter`);
    expect(tab.usePick.getState().pick, key).not.toBeNull();
    await tab.press('Escape');
  }
  expect(state()).toEqual(before);
});

// Each press is what the key types, its place, and the modifiers that are held.
test.each(
  Object.entries({
    US: {
      'z KeyZ meta shift': 'Mod+Shift+Z',
      '? Slash shift': '?',
      '! Digit1 shift': '!',
      '{ BracketLeft shift': '{',
      'End Numpad1': 'End',
      'F2 F2': 'F2',
    },
    Hindi: {
      'ॆ KeyZ ctrl': 'Mod+Z',
      'ु KeyG': 'G',
      '् KeyD': 'D',
      'Unidentified KeyZ shift': 'Shift+Z',
      '१ Digit1': '1',
      'ड BracketLeft': '[',
      '़ BracketRight': ']',
      'य Slash': '/',
      'ृ Equal': '=',
    },
    Arabic: {
      'لا KeyB': 'B',
      '[ KeyF shift': 'Shift+F',
      '/ KeyL shift': 'Shift+L',
      'ِ KeyA shift': 'Shift+A',
      '؟ Slash shift': '?',
      'د BracketRight': ']',
      '٣ Digit3': '3',
    },
    Hebrew: {
      'ז KeyZ ctrl': 'Mod+Z',
      '/ KeyQ': 'Q',
      "' KeyW": 'W',
      '. Slash': '/',
      'F KeyF shift': 'Shift+F',
    },
    Russian: {
      'я KeyZ ctrl': 'Mod+Z',
      'х BracketLeft': '[',
      '. Slash': '/',
      ', Slash shift': '?',
      '? Digit7 shift': '?',
    },
    AZERTY: {
      'z KeyW ctrl': 'Mod+Z',
      'm Semicolon': 'M',
      ', KeyM': ',',
      '? KeyM shift': '?',
      '& Digit1': '1',
      'é Digit2': '2',
      'à Digit0': '0',
      '6 Digit6 shift': '6',
      '- Digit6': '-',
      '[ Digit5 ctrl alt': '[',
      '[ Digit5 alt shift': '[',
      '~ Digit2 AltGraph': '~',
      'Dead BracketLeft': '[',
      '$ BracketRight': ']',
    },
    Dvorak: {
      'z Slash ctrl': 'Mod+Z',
      '; KeyZ ctrl': 'Mod+;',
      'g KeyU': 'G',
      ', KeyW': ',',
      '[ Minus': '[',
      '/ BracketLeft': '/',
    },
    QWERTZ: {
      'z KeyY ctrl': 'Mod+Z',
      '+ BracketRight': '+',
      '- Slash': '-',
      '] Digit9 AltGraph': ']',
      '€ KeyE AltGraph': '€',
      '@ KeyQ ctrl alt': '@',
    },
    Polish: { 'ż KeyZ ctrl alt': 'ż', 'ą KeyA AltGraph': 'ą' },
    'input method': {
      'Process KeyG': 'G',
      'Process KeyF shift': 'Shift+F',
      'Process Digit2': '2',
      'Process BracketRight': ']',
      'Process Space': 'Space',
      'Process Enter': 'Enter',
    },
  }),
)('keys are named on the %s keyboard', (_, presses) => {
  const named = Object.keys(presses).map((press) => {
    const [key, code, ...held] = press.split(' ');
    const modifiers = Object.fromEntries(held.map((name) => [`${name}Key`, true]));
    const getModifierState = (name) => held.includes(name);
    return [press, shortcutOf({ key, code, getModifierState, ...modifiers } as KeyboardEvent)];
  });
  expect(Object.fromEntries(named)).toEqual(presses);
});

test('the palette knows everyday words, and puts a title’s own first', async () => {
  const tab = await openTab();
  const { findCommands } = await import('../../src/app/commands/find.ts');
  const found = (query) => findCommands(query).map(({ title }) => title);
  expect(found('head')).toEqual(['Change the governor of any block…']);
  tab.click('cars');
  expect(found('change parent')[0]).toBe('Change the governor…');
  expect(found('save')).toEqual(expect.arrayContaining(['Export…', 'Back up everything']));
  expect(found('download png')).toEqual(['Export…']);
  expect(found('POS')).toEqual(
    expect.arrayContaining(['Edit or split the word…', 'Show part-of-speech tags']),
  );
  expect(found('subject')).toEqual(['Set the function to 1st actant']);
  expect(found('remove')[0]).toBe('Remove from the junction');
  expect(found('remove')).toContain('Documents…');
  expect(found('zebra')).toEqual([]);
});
