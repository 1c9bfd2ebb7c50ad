// The question that is asked about text in a language that Stemma has no parser for.
import { create } from 'zustand';
import type { Detection, LanguageCode } from '../../parse/language-names.ts';
import { closeDialog, openDialog, useDialog } from '../state/dialogs.ts';

type Answer = LanguageCode | 'flat' | undefined;

export const useLacking = create<{ readonly found: Detection; readonly answer?: Answer }>(() => ({
  found: { language: '', sure: false },
}));

export function answerLacking(answer: Answer): void {
  useLacking.setState({ answer });
  closeDialog();
}

/** Resolves when the dialog has closed, in whatever way. */
export function askAboutLacking(found: Detection): Promise<Answer> {
  closeDialog();
  useLacking.setState({ found, answer: undefined });
  openDialog('lacking');
  return new Promise((resolve) => {
    const stop = useDialog.subscribe(() => {
      stop();
      resolve(useLacking.getState().answer);
    });
  });
}
