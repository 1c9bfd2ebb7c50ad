// Commands that change which sentences a document has, and their order.
import type { Sentence } from '../../document/sentence.ts';
import { newKey } from '../../storage/records.ts';
import { InputError } from '../../base/input-error.ts';
import type { Command } from '../commands/command.ts';
import { inView } from '../correct/sentence-commands.ts';
import { openDialog } from '../state/dialogs.ts';
import { documentStore, infoOf } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { selectedSpot } from '../state/selection.ts';
import { currentTds, hold, useWorkspace } from '../state/workspace.ts';
import { copyOf, mergeSentences, splitSentence, type Analysed } from './reshape.ts';
import { rearrange } from './steps.ts';

interface Open {
  readonly document: string;
  readonly index: number;
  readonly sentence: Sentence;
  /** It, as one to remove. */
  readonly self: { readonly key: number; readonly seen: string };
}

function onSentence(
  title: string,
  keys: string[] | undefined,
  run: (open: Open) => unknown,
  when = (): boolean => true,
): Command {
  return {
    title,
    keys,
    applies: () => inView() && when(),
    run() {
      const { document, index, key, record } = useWorkspace.getState();
      if (document === null || key === null || !record) return;
      return run({
        document,
        index,
        sentence: record.sentence,
        self: { key, seen: record.revision },
      });
    },
  };
}

function hasNeighbour(offset: 1 | -1): boolean {
  const { document, index } = useWorkspace.getState();
  return index + offset >= 0 && index + offset < (infoOf(document)?.size ?? 0);
}

function analysed(sentence: Sentence): Analysed {
  if (!sentence.tds)
    throw new InputError('A sentence that could not be read must be mended first.');
  return { ...sentence, tds: sentence.tds };
}

export function moveSentence(to: number): Promise<void> {
  const label = `Moved sentence ${useWorkspace.getState().index + 1} to ${to + 1}`;
  return rearrange({ label, to });
}

/** In a listing, the move would not be seen. */
function moveBy(title: string, key: string, offset: 1 | -1): Command {
  const when = (): boolean => hasNeighbour(offset) && !useWorkspace.getState().listing;
  return onSentence(title, [key], ({ index }) => moveSentence(index + offset), when);
}

export const MOVE_UP = moveBy('Move the sentence up', 'Alt+ArrowUp', -1);
export const MOVE_DOWN = moveBy('Move the sentence down', 'Alt+ArrowDown', 1);

export const DUPLICATE = onSentence('Duplicate the sentence', undefined, ({ index, sentence }) => {
  const add = { key: newKey(), sentences: [copyOf(sentence)] };
  return rearrange({ label: `Duplicated sentence ${index + 1}`, add });
});

export const DELETE = onSentence(
  'Delete the sentence',
  ['Mod+Delete', 'Mod+Backspace'],
  ({ index, self }) =>
    rearrange({ label: `Deleted sentence ${index + 1}`, remove: [self] }, 'Undo brings it back.'),
);

export const SPLIT = onSentence(
  'Split the sentence before the word',
  undefined,
  ({ index, sentence, self }) => {
    const word = selectedSpot()?.word;
    if (!word) return notify({ text: 'First select the word that begins the second sentence.' });
    const add = { key: newKey(), sentences: splitSentence(analysed(sentence), word) };
    return rearrange(
      { label: `Split sentence ${index + 1}`, add, remove: [self] },
      'Check both parts.',
    );
  },
  () => (currentTds()?.words.length ?? 0) > 1,
);

const MERGE = onSentence(
  'Merge with the next sentence',
  undefined,
  ({ document, index, sentence, self }) =>
    hold(async (wanted) => {
      const [own, next] = await documentStore.records(document, [index, index + 1]);
      // Another tab may have moved it meanwhile.
      if (!wanted() || !next || own.key !== self.key) return;
      const sentences = [mergeSentences(analysed(sentence), analysed(next.sentence))];
      const remove = [self, { key: next.key, seen: next.revision }];
      const label = `Merged sentences ${index + 1} and ${index + 2}`;
      await rearrange(
        { label, add: { key: newKey(), sentences }, remove },
        'Check how the two are linked.',
      );
    }),
  () => hasNeighbour(1) && currentTds() !== null,
);

const EDIT_DETAILS = onSentence(
  'Edit the id and the file’s comments…',
  undefined,
  () => openDialog('details'),
  () => currentTds() !== null,
);

const MOVE_TO = onSentence(
  'Move the sentence to…',
  undefined,
  () => openDialog('move'),
  () => hasNeighbour(1) || hasNeighbour(-1),
);

export const SENTENCE_MENU: readonly (readonly Command[])[] = [
  [SPLIT, MERGE, EDIT_DETAILS],
  [MOVE_UP, MOVE_DOWN, MOVE_TO],
  [DUPLICATE, DELETE],
];
