import { useState, type JSX } from 'react';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { Button } from '../ui/Button.tsx';
import { backUp } from './backup.ts';

/** Every browser on iOS is WebKit, and calls itself CriOS or the like. An installed app is spared. */
export const IS_ERASING =
  /AppleWebKit/.test(navigator.userAgent) &&
  !/Chrom(e|ium)\//.test(navigator.userAgent) &&
  !matchMedia('(display-mode: standalone)').matches;

export const ERASING =
  'Safari, and every browser on an iPhone or iPad, erases your documents after seven days without a visit. ' +
  'Back them up, or add Stemma to the Dock or Home Screen and restore the backup there.';

const SEEN = 'stemma.erasing.1';

export function SafariNote(): JSX.Element | null {
  const [seen, setSeen] = useState(() => readLocal<boolean>(SEEN));
  if (!IS_ERASING || seen) return null;
  const dismiss = (): void => {
    writeLocal(SEEN, true);
    setSeen(true);
  };
  return (
    <section className="note warning" aria-label="Storage in Safari">
      <p>{ERASING}</p>
      <div className="row">
        <Button onClick={backUp}>Back up</Button>
        <Button onClick={dismiss}>Got it</Button>
      </div>
    </section>
  );
}
