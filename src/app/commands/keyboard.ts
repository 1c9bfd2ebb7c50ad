import { pickKey } from '../correct/pick.ts';
import { whenOpen } from '../state/workspace.ts';
import { allCommands } from './all.ts';
import { applies, isTyping, shortcutOf } from './command.ts';

/** These work even while the user is typing in a field. */
const EVERYWHERE = new Set(['Mod+K', 'Mod+O', 'Mod+S']);

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || !(event.target instanceof Element)) return;
  if (event.target.closest('[role=dialog], [role=menu]')) return;
  const key = shortcutOf(event);
  if (isTyping(event) && !EVERYWHERE.has(key)) return;
  if (key === 'Enter' && event.target.closest('button, a, summary, [role=tab]')) return;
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
  if (bound.some(applies)) event.preventDefault();
  // Only in its turn is it known whether a key typed ahead, such as Enter, answers a pick.
  whenOpen(() => pickKey(key) || bound.find(applies)?.run());
}
