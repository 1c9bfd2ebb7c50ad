import { ChevronDown } from 'lucide-react';
import type { JSX } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { CommandMenu } from '../commands/CommandMenu.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useHasSource } from './source.ts';
import { TOGGLES } from './view-commands.ts';

export function ViewOptions(): JSX.Element {
  const { notation, tree, arcs } = usePreferences();
  const hasSource = useHasSource();
  return (
    <>
      <CommandButton command={TOGGLES.notation} look="quiet" aria-pressed={notation === 'stemma'}>
        Tesnière’s notation
      </CommandButton>
      <CommandButton command={TOGGLES.tree} look="quiet" aria-pressed={tree}>
        {hasSource ? 'Source' : 'Tree'}
      </CommandButton>
      <CommandButton command={TOGGLES.arcs} look="quiet" aria-pressed={arcs}>
        Arcs
      </CommandButton>
      <CommandMenu
        label="Show more"
        className="button quiet"
        groups={[
          [TOGGLES.tags, TOGGLES.orthogonal],
          [TOGGLES.automatic, TOGGLES.doubts],
        ]}
      >
        Show <ChevronDown aria-hidden />
      </CommandMenu>
    </>
  );
}
