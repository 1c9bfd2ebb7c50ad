import { isTyping } from '../commands/command.ts';
import { useDialog } from '../state/dialogs.ts';
import { attempt } from '../state/notices.ts';
import { openFiles, openText } from './import.ts';

/** A paste anywhere outside a field opens what was pasted. */
export function handlePaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isTyping(event) || useDialog.getState().open) return;
  if (event.clipboardData) openPasted(event.clipboardData, openText);
}

export function openPasted(data: DataTransfer, open: (text: string) => Promise<unknown>): void {
  const files = [...data.files];
  const text = data.getData('text/plain');
  // A word processor puts a picture of the text on the clipboard too.
  const onlyPictures = files.every((file) => file.type.startsWith('image/'));
  if (text.trim() !== '' && onlyPictures) void attempt(() => open(text));
  else void attempt(() => openFiles(files));
}
