import { allCommands } from './all.ts';
import { applies, type Command } from './command.ts';

/** By a part of a command's title, what else people call it. */
const SYNONYMS: Readonly<Record<string, string>> = {
  governor: 'head parent attach reattach dependency arc edge link',
  root: 'top main head',
  junction: 'coordination coordinate conjoin',
  conjunct: 'coordination',
  category: 'class type pos',
  'the function': 'label relation deprel role',
  '1st actant': 'subject',
  '2nd actant': 'direct object',
  '3rd actant': 'indirect object',
  circumstant: 'adjunct modifier adverbial',
  'part-of-speech': 'pos upos xpos',
  'split the word': 'pos upos tag lemma features form spelling typo rename',
  word: 'token',
  delete: 'remove erase discard',
  remove: 'delete',
  dissolve: 'remove delete ungroup',
  merge: 'join combine',
  join: 'merge combine',
  split: 'divide separate',
  insert: 'add new',
  duplicate: 'copy clone',
  'new ': 'add create',
  open: 'import load upload',
  append: 'import add',
  export: 'save download print image picture png svg pdf latex tikz conllu xml json',
  'back up': 'backup save download',
  restore: 'import load recover',
  'documents…': 'files projects corpus treebank rename delete remove trash',
  share: 'url send copy',
  search: 'find filter query grep',
  accept: 'approve validate confirm done',
  flag: 'mark star bookmark',
  comment: 'note remark',
  revert: 'reset discard original',
  'fold the': 'collapse',
  unfold: 'expand',
  doubt: 'uncertain confidence errors',
  shortcuts: 'help keys hotkeys',
  'how to read': 'help legend colours colors',
  theme: 'mode appearance',
  hint: 'jump pick go',
  credits: 'about licence license',
};

function isSynonym(word: string, title: string): boolean {
  return Object.entries(SYNONYMS).some(
    ([part, others]) => title.includes(part) && ` ${others}`.includes(` ${word}`),
  );
}

/** The commands that apply and fit every word of the query. Those that have it in their title lead. */
export function findCommands(query: string): Command[] {
  const words = query.toLowerCase().split(/\s+/);
  const usable = allCommands().filter(applies);
  const fitting = (loosely: boolean): Command[] =>
    usable.filter((command) => {
      const title = command.title.toLowerCase();
      return words.every((word) => title.includes(word) || (loosely && isSynonym(word, title)));
    });
  return [...new Set([...fitting(false), ...fitting(true)])];
}
