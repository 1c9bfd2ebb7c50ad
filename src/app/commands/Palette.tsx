import { useState, type JSX } from 'react';
import { Autocomplete, Input, ListBox, ListBoxItem, TextField } from 'react-aria-components';
import { closeDialog } from '../state/dialogs.ts';
import { whenOpen } from '../state/workspace.ts';
import { Dialog } from '../ui/Dialog.tsx';
import type { Command } from './command.ts';
import { findCommands } from './find.ts';
import { Keys } from './Keys.tsx';
import './commands.css';

function run(command: Command): void {
  closeDialog();
  // Once the dialog has gone, as a command may move the focus.
  setTimeout(() => whenOpen(command.run));
}

export default function CommandPalette(): JSX.Element {
  const [query, setQuery] = useState('');
  return (
    <Dialog title="Commands">
      <Autocomplete inputValue={query} onInputChange={setQuery}>
        <TextField aria-label="Find a command" className="field" autoFocus>
          <Input
            className="input"
            role="combobox"
            aria-expanded
            placeholder="Type to find a command"
          />
        </TextField>
        <ListBox
          aria-label="Commands"
          className="menu palette"
          renderEmptyState={() => <p className="muted">No such command applies now.</p>}
        >
          {findCommands(query).map((command) => (
            <ListBoxItem
              key={command.title}
              className="menu-item"
              textValue={command.title}
              onAction={() => run(command)}
            >
              <span className="grow">{command.title}</span>
              <Keys command={command} />
            </ListBoxItem>
          ))}
        </ListBox>
      </Autocomplete>
    </Dialog>
  );
}
