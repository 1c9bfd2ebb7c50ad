import { Copy } from 'lucide-react';
import type { JSX } from 'react';
import { notify } from '../state/notices.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { shareLink } from './share.ts';

async function copy(link: string): Promise<void> {
  if (!navigator.clipboard)
    throw new Error('This browser cannot copy from here. Select the link and copy it.');
  await navigator.clipboard.writeText(link);
  notify({ text: 'The link is on the clipboard.' });
}

export default function ShareDialog(): JSX.Element {
  const { value: link = '', error } = useAsync(shareLink);
  return (
    <Dialog title="Share a link">
      <p>
        The link itself holds this sentence, your corrections and comment, and the view. Nothing is
        uploaded, and opening it overwrites nothing.
      </p>
      {error ? (
        <p className="note error">{error}</p>
      ) : (
        <div className="row">
          <input
            className="input grow"
            aria-label="Link"
            readOnly
            value={link}
            onFocus={(event) => event.target.select()}
          />
          <Button look="primary" icon={Copy} onClick={() => copy(link)}>
            Copy
          </Button>
        </div>
      )}
    </Dialog>
  );
}
