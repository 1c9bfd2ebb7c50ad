import { Copy } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from '../ui/Button.tsx';
import type { FigureProps } from './Preview.tsx';
import { copy } from './save.ts';

/** Copies TikZ as text, and any other figure as a PNG, the one image that clipboards take. */
export function CopyButton({ analyses, options }: FigureProps): JSX.Element {
  const [said, say] = useState({ text: '', analyses, options });
  const tell = (text: string): void => say({ text, analyses, options });
  const run = (): void => {
    tell('Copying…');
    copy(analyses, options).then(
      () => tell('Copied.'),
      () => tell('The browser would not copy it. Download it instead.'),
    );
  };
  return (
    <>
      <span role="status" className="small">
        {said.analyses === analyses && said.options === options && said.text}
      </span>
      <Button icon={Copy} onClick={run}>
        {options.format === 'tikz' ? 'Copy code' : 'Copy image'}
      </Button>
    </>
  );
}
