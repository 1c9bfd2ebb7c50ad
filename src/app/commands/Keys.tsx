import type { JSX } from 'react';
import { keyText, type Command } from './command.ts';

export function Keys({ command }: { readonly command: Command }): JSX.Element | null {
  return command.keys ? <kbd aria-hidden>{keyText(command.keys[0])}</kbd> : null;
}
