import { carriedOver } from '../../document/carry.ts';
import { listByDoubt, warnIfUnfamiliar } from '../assist/doubt.ts';
import { learnFromCorrections } from '../assist/learn.ts';
import type { Command } from '../commands/command.ts';
import { EDIT_LABELS } from '../correct/function-commands.ts';
import { openFiles } from '../input/import.ts';
import { draftTheRest } from '../parse/drafter.ts';
import { openDialog } from '../state/dialogs.ts';
import { ask } from '../state/engine.ts';
import { usePreferences } from '../state/preferences.ts';
import { useWorkspace } from '../state/workspace.ts';
import { chooseFiles } from '../ui/files.ts';
import { backUp, restoreBackup } from './backup.ts';
import { createDocument } from './documents.ts';
import { CAN_KEEP_FILES, chooseFile, keepInFile, useFiles } from './kept-files.ts';
import { reviseUntouched } from './revise.ts';

const openDocument = (): string => useWorkspace.getState().document ?? '';

function onDocument(title: string, run: (document: string) => unknown): Command {
  return {
    title,
    applies: () => useWorkspace.getState().record !== null,
    run: () => run(openDocument()),
  };
}

async function adoptWinners(document: string): Promise<void> {
  const { scorer } = usePreferences.getState();
  const changed = await reviseUntouched(document, {
    title: `Reranking with ${scorer}`,
    verb: 'Adopted another candidate in',
    held: 'Also let a parse of Stemma’s replace an analysis that came from your file',
    async revise(sentence) {
      const { candidates, chosen, language } = sentence;
      if (candidates.length < 2) return null;
      const best = await ask((engine) => engine.winner(candidates, scorer, language));
      if (!best || best.chosen === chosen) return null;
      return {
        sentence: { ...sentence, chosen: best.chosen, tds: carriedOver(sentence, best.tds) },
        what: `Candidate ${best.chosen + 1} in place of ${chosen + 1}`,
        held: !candidates[chosen].parser && !!candidates[best.chosen].parser,
      };
    },
  });
  if (changed) await warnIfUnfamiliar(scorer);
}

export const DOCUMENT_MENU: readonly (readonly Command[])[] = [
  [
    onDocument('Sort by doubt', listByDoubt),
    onDocument('Adopt the best candidate everywhere', adoptWinners),
    onDocument('Learn from my corrections', learnFromCorrections),
    onDocument('Draft the rest from my accepted sentences', draftTheRest),
  ],
  [
    onDocument('Append files…', async (into) => openFiles(await chooseFiles(), { into })),
    EDIT_LABELS,
    { title: 'New document', run: createDocument },
    { title: 'New document in any language…', run: () => openDialog('text') },
  ],
  [
    {
      title: 'Keep saved to a file…',
      applies: () => CAN_KEEP_FILES,
      run: () => chooseFile(openDocument()),
    },
    {
      title: 'Stop saving to the file',
      applies: () => openDocument() in useFiles.getState(),
      run: () => keepInFile(openDocument(), null),
    },
    { title: 'Back up everything', run: backUp },
    {
      title: 'Restore a backup…',
      run: async () => restoreBackup(await chooseFiles({ multiple: false })),
    },
  ],
];
