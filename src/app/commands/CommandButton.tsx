import type { ComponentProps, JSX } from 'react';
import { whenOpen } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { applies, keyText, type Command } from './command.ts';

type Props = ComponentProps<typeof Button> & { readonly command: Command };

/** Its parent renders it anew whenever the command may have come to apply. */
export function CommandButton({ command, ...rest }: Props): JSX.Element {
  const { title, keys } = command;
  const usable = applies(command);
  return (
    <Button
      label={rest.children === undefined ? title : undefined}
      title={keys ? `${title} (${keyText(keys[0])})` : title}
      // Not `disabled`, which would drop the focus when the last undo is pressed.
      aria-disabled={!usable}
      onClick={() => usable && whenOpen(command.run)}
      {...rest}
    />
  );
}
