import type { JSX } from 'react';
import { blockText } from '../../tds/outline.ts';
import type { Tds } from '../../tds/tds.ts';
import { Button } from '../ui/Button.tsx';
import { confirmPick, usePick } from './pick.ts';

export function PickNote({ tds }: { readonly tds: Tds }): JSX.Element | null {
  const pick = usePick((state) => state.pick);
  if (!pick) return null;
  return (
    <div className="note pick">
      <p>
        <strong>{pick.prompt}</strong> Click it, or use the arrow keys and Enter.
      </p>
      <Button look="quiet" onClick={() => confirmPick(null)}>
        Cancel <kbd aria-hidden>Esc</kbd>
      </Button>
      <div className="row wrap" role="status">
        {pick.suggestions.length > 0 && <span>Likeliest:</span>}
        {pick.suggestions.map(({ block, probability }, i) => (
          <Button key={block} onClick={() => confirmPick({ block, word: null })}>
            <kbd>{i + 1}</kbd> <span className="serif clip">{blockText(tds, block)}</span>{' '}
            <span className="muted">{Math.round(100 * probability)}%</span>
          </Button>
        ))}
      </div>
    </div>
  );
}
