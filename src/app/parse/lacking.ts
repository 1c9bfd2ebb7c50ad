// The question that is asked about text in a language that Stemma has no parser for.
import { create } from 'zustand';
import type { Detection, LanguageCode } from '../../parse/language-names.ts';
import { closeDialog, showDialog } from '../state/dialogs.ts';

type Answer = LanguageCode | 'flat' | undefined;

export const useLacking = create<{ readonly found: Detection; readonly answer?: Answer }>(() => ({
  found: { language: '', sure: false },
}));

export function answerLacking(answer: Answer): void {
  useLacking.setState({ answer });
  closeDialog();
}

/** Resolves when the dialog has closed, in whatever way. */
export async function askAboutLacking(found: Detection): Promise<Answer> {
  closeDialog();
  await showDialog('lacking', () => useLacking.setState({ found, answer: undefined }));
  return useLacking.getState().answer;
}
