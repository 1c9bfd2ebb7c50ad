/** Something the user can do. Keys, buttons, menus and the palette all go through these. */
export interface Command {
  readonly title: string;
  /** As `G`, `Shift+V`, `Mod+Z` or `PageDown`. Mod is ⌘ on a Mac and Ctrl elsewhere. */
  readonly keys?: readonly string[];
  /** Whether to offer it now. */
  readonly applies?: () => boolean;
  readonly run: () => unknown;
}

export function applies(command: Command): boolean {
  return command.applies?.() ?? true;
}

const MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The event as `Command.keys` would name it. */
export function shortcutOf(event: KeyboardEvent): string {
  const letter = /^\p{L}$/u.test(event.key);
  // On a Greek or Cyrillic keyboard, go by where the key lies.
  const placed = /^[a-z]$/i.test(event.key) ? null : /^Key(.)$/.exec(event.code);
  const name = letter ? (placed?.[1] ?? event.key).toUpperCase() : event.key;
  // AltGr, which types brackets on many keyboards, reports itself as Ctrl and Alt.
  const mod = (event.ctrlKey && !event.altKey) || event.metaKey;
  const named = letter || name.length > 1;
  const modifiers = [
    mod && 'Mod',
    named && event.altKey && 'Alt',
    named && event.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), name].join('+');
}

export function keyText(key: string): string {
  return key
    .replace('Mod+', MAC ? '⌘' : 'Ctrl+')
    .replace('Shift+', '⇧')
    .replace('Escape', 'Esc');
}

/** Whether the event belongs to a field that the user is typing in. */
export function isTyping(event: Event): boolean {
  const target = event.composedPath()[0];
  if (!(target instanceof HTMLElement)) return false;
  const fields = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file])';
  return target.isContentEditable || target.matches(fields);
}
