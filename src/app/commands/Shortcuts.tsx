import type { JSX } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { COMMAND_GROUPS } from './all.ts';
import { keyText } from './command.ts';
import './commands.css';

type Line = readonly [title: string, keys: readonly string[]];

const IN_THE_DIAGRAM: readonly Line[] = [
  ['Previous or next word', ['←', '→']],
  ['Up to the governor or junction', ['↑']],
  ['Down to a conjunct or dependent', ['↓']],
  ['Previous or next sibling', ['⇧←', '⇧→']],
  ['Pick a target by its hint', ['A–Z']],
  ['Confirm a target', ['Enter']],
  ['Take a suggested governor', ['1', '2', '3']],
  ['Cancel, or select nothing', ['Esc']],
];

export default function Shortcuts(): JSX.Element {
  const groups = Object.entries(COMMAND_GROUPS).map(([name, commands]) => ({
    name,
    lines: commands.flatMap(({ title, keys }): Line[] =>
      keys ? [[title, keys.map(keyText)]] : [],
    ),
  }));
  return (
    <Dialog title="Keyboard shortcuts" wide>
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        {[{ name: 'In the diagram', lines: IN_THE_DIAGRAM }, ...groups]
          .filter(({ lines }) => lines.length > 0)
          .map(({ name, lines }) => (
            <section key={name}>
              <h3 className="eyebrow">{name}</h3>
              {lines.map(([title, keys]) => (
                <p key={title} className="row">
                  <span className="grow">{title}</span>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </p>
              ))}
            </section>
          ))}
      </div>
    </Dialog>
  );
}
