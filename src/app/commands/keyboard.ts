import { pickKey, usePick } from '../correct/pick.ts';
import { whenOpen } from '../state/workspace.ts';
import { allCommands } from './all.ts';
import { applies, isTyping } from './command.ts';
import { shortcutOf } from './shortcut.ts';

/** These work even while the user is typing in a field. */
const EVERYWHERE = new Set(['Mod+K', 'Mod+O', 'Mod+S']);

/** Keeps from every field's handlers the Enter or Escape that belongs to an input method. */
export function shieldComposition(event: KeyboardEvent): void {
  // The bracket editor sees to this itself.
  const isField = event.target instanceof Element && event.target.matches('input, textarea');
  // Safari has ended the composition by its last key, and gives only the code.
  const composes = event.isComposing || event.keyCode === 229;
  if (isField && composes && isTyping(event) && !event.ctrlKey && !event.metaKey)
    event.stopPropagation();
}

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || !(event.target instanceof Element)) return;
  if (event.target.closest('[role=dialog], [role=menu]')) return;
  const key = shortcutOf(event);
  if (isTyping(event) && !EVERYWHERE.has(key)) return;
  const presses = key === 'Space' ? 'button, input, summary' : 'button, a, summary';
  if (/^(Enter|Space)$/.test(key) && event.target.closest(`${presses}, [role=tab]`)) return;
  // Arrow keys that nothing else has a use for start on the diagram.
  const idle = event.target.matches('body, button, [role=listbox]');
  const diagram = idle && document.getElementById('diagram');
  if (diagram && /^(Arrow|Home$|End$)/.test(key)) {
    event.preventDefault();
    diagram.focus();
    diagram.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    return;
  }
  const bound = allCommands().filter((command) => command.keys?.includes(key));
  // A browser may take a letter for the start of a search.
  if (bound.some(applies) || (usePick.getState().pick && key.length === 1)) event.preventDefault();
  // Only in its turn is it known whether a key typed ahead, such as Enter, answers a pick.
  whenOpen(() => pickKey(key) || bound.find(applies)?.run());
}
