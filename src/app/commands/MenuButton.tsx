import type { JSX, ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { whenOpen } from '../state/workspace.ts';
import { applies, type Command } from './command.ts';
import { Keys } from './Keys.tsx';

export interface MenuProps {
  readonly label: string;
  /** Groups of commands, with a rule between groups. */
  readonly groups: readonly (readonly Command[])[];
  readonly className?: string;
  readonly children: ReactNode;
}

export default function MenuButton({ label, groups, className, children }: MenuProps): JSX.Element {
  return (
    <MenuTrigger>
      <Button aria-label={label} className={className}>
        {children}
      </Button>
      <Popover className="popover" placement="bottom end">
        <Items groups={groups} />
      </Popover>
    </MenuTrigger>
  );
}

/** Apart, so that it asks which commands apply each time the menu opens. */
function Items({ groups }: Pick<MenuProps, 'groups'>): JSX.Element {
  return (
    <Menu className="menu">
      {groups.flatMap((group, g) => [
        ...(g > 0 ? [<Separator key={g} />] : []),
        ...group.map((command) => (
          <MenuItem
            key={command.title}
            className="menu-item"
            textValue={command.title}
            isDisabled={!applies(command)}
            onAction={() => whenOpen(command.run)}
          >
            <span className="grow">{command.title}</span>
            <Keys command={command} />
          </MenuItem>
        )),
      ])}
    </Menu>
  );
}
