import type { Command } from '../commands/command.ts';
import { isClassical, prefer, usePreferences, type Preferences } from '../state/preferences.ts';

type Switch = {
  [K in keyof Preferences]: Preferences[K] extends boolean ? K : never;
}[keyof Preferences];

function toggle(name: Switch, what: string, keys?: () => string[]): Command {
  const isOn = (): boolean => usePreferences.getState()[name];
  return {
    get title() {
      return `${isOn() ? 'Hide' : 'Show'} ${what}`;
    },
    get keys() {
      return keys?.();
    },
    run: () => prefer({ [name]: !isOn(), page: 'view' }),
  };
}

export const TOGGLES = {
  notation: {
    title: 'Switch between blocks and Tesnière’s notation',
    keys: ['Shift+S'],
    run: () => prefer({ notation: isClassical() ? 'blocks' : 'stemma' }),
  },
  tree: toggle('tree', 'the source: its phrase-structure tree or its arcs'),
  arcs: toggle('arcs', 'the dependency arcs'),
  text: toggle('text', 'the sentence above the diagram'),
  functions: toggle('functions', 'functions: actants and circumstants', () => ['U']),
  tags: toggle('tags', 'part-of-speech tags'),
  orthogonal: toggle('orthogonal', 'right angles in links'),
  // In the stemma, O is the noun.
  automatic: toggle('automatic', 'the structure before corrections', () =>
    isClassical() ? ['Shift+B'] : ['O', 'Shift+B'],
  ),
  doubts: toggle('doubts', 'doubtful blocks', () => ['Shift+D']),
} satisfies Record<string, Command>;
