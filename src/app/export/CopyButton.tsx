import { Copy } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from '../ui/Button.tsx';
import { copy } from './save.ts';
import type { FigureProps } from './Preview.tsx';

/** Copies TikZ as text, and any other figure as a PNG, the one image that clipboards take. */
export function CopyButton({ figure, options }: FigureProps): JSX.Element {
  const [said, say] = useState({ text: '', figure, format: options.format });
  const tell = (text: string): void => say({ text, figure, format: options.format });
  const run = (): void => {
    tell('Copying…');
    copy(figure, options).then(
      () => tell('Copied.'),
      () => tell('The browser would not copy it. Download it instead.'),
    );
  };
  return (
    <>
      <span role="status" className="small">
        {said.figure === figure && said.format === options.format && said.text}
      </span>
      <Button icon={Copy} onClick={run}>
        {options.format === 'tikz' ? 'Copy code' : 'Copy image'}
      </Button>
    </>
  );
}
