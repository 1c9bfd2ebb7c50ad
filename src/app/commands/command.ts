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

export function keyText(key: string): string {
  return key
    .replace('Mod+', MAC ? '⌘' : 'Ctrl+')
    .replace('Shift+', '⇧')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓')
    .replace('Escape', 'Esc');
}

/** Whether the event belongs to a field that the user is typing in. */
export function isTyping(event: Event): boolean {
  const target = event.composedPath()[0];
  if (!(target instanceof HTMLElement)) return false;
  const fields = 'textarea, select, input:not([type=checkbox], [type=radio], [type=file])';
  return target.isContentEditable || target.matches(fields);
}
