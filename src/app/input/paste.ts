import { isTyping } from '../commands/command.ts';
import { useDialog } from '../state/dialogs.ts';
import { attempt } from '../state/notices.ts';
import { openFiles, openText } from './import.ts';

/** A paste anywhere outside a field opens what was pasted. */
export function handlePaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isTyping(event) || useDialog.getState().open) return;
  const files = [...(event.clipboardData?.files ?? [])];
  const text = event.clipboardData?.getData('text/plain') ?? '';
  // A word processor puts a picture of the text on the clipboard too.
  const onlyPictures = files.every((file) => file.type.startsWith('image/'));
  if (text.trim() !== '' && onlyPictures) void attempt(() => openText(text));
  else void attempt(() => openFiles(files));
}
