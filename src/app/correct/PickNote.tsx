import type { JSX } from 'react';
import { Button } from '../ui/Button.tsx';
import { confirmPick, usePick } from './pick.ts';

export function PickNote(): JSX.Element | null {
  const prompt = usePick((state) => state.pick?.prompt);
  if (!prompt) return null;
  return (
    <div className="note pick">
      <p>
        <strong>{prompt}</strong> Type its hint, click it, or use the arrow keys and Enter.
      </p>
      <Button look="quiet" onClick={() => confirmPick(null)}>
        Cancel <kbd aria-hidden>Esc</kbd>
      </Button>
    </div>
  );
}
