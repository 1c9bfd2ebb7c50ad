import { ChevronDown } from 'lucide-react';
import type { JSX } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { CommandMenu } from '../commands/CommandMenu.tsx';
import { usePreferences } from '../state/preferences.ts';
import { FOLD, FOLD_COMMANDS, LAYOUT_COMMANDS, LAYOUT_NAMES } from './layout-commands.ts';
import { useHasSource } from './source.ts';
import { TOGGLES } from './view-commands.ts';

export function ViewOptions(): JSX.Element {
  const { notation, layout, functions, tree, arcs } = usePreferences();
  const hasSource = useHasSource();
  return (
    <>
      <CommandButton
        command={TOGGLES.notation}
        look="quiet"
        aria-pressed={notation === 'stemma'}
        aria-label="Tesnière’s notation"
      >
        <span>
          Tesnière<span className="spare">’s notation</span>
        </span>
      </CommandButton>
      <CommandButton command={TOGGLES.functions} look="quiet" aria-pressed={functions}>
        Functions
      </CommandButton>
      <CommandButton command={TOGGLES.tree} look="quiet" aria-pressed={tree}>
        {hasSource ? 'Source' : 'Tree'}
      </CommandButton>
      <CommandButton command={TOGGLES.arcs} look="quiet" aria-pressed={arcs}>
        Arcs
      </CommandButton>
      <CommandMenu
        label={`Layout: ${LAYOUT_NAMES[layout]}`}
        className="button quiet"
        groups={[LAYOUT_COMMANDS, [FOLD, ...FOLD_COMMANDS]]}
      >
        {layout === 'auto' || notation !== 'blocks' ? 'Layout' : LAYOUT_NAMES[layout]}{' '}
        <ChevronDown aria-hidden />
      </CommandMenu>
      <CommandMenu
        label="Show more"
        className="button quiet"
        groups={[
          [TOGGLES.text, TOGGLES.tags, TOGGLES.orthogonal],
          [TOGGLES.automatic, TOGGLES.doubts],
        ]}
      >
        Show <ChevronDown aria-hidden />
      </CommandMenu>
    </>
  );
}
