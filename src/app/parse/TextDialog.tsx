import { useState, type JSX } from 'react';
import { openFiles } from '../input/import.ts';
import { closeDialog } from '../state/dialogs.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { chooseFiles } from '../ui/files.ts';
import { TextField } from '../ui/Form.tsx';
import { startFlat } from './parse-text.ts';

async function start(files: File[]): Promise<void> {
  if (files.length === 0) return;
  const [first] = files;
  // CoNLL-U is read like any other file, as no English rule applies to it.
  if (
    /\.conllu(\.gz)?$/i.test(first.name) ||
    /^1\t.*\t/m.test(await first.slice(0, 10_000).text())
  ) {
    if (await openFiles(files)) closeDialog();
    return;
  }
  if (await startFlat(files, first.name)) closeDialog();
}

export default function TextDialog(): JSX.Element {
  const [name, setName] = useState('My treebank');
  const [text, setText] = useState('');
  return (
    <Dialog title="New document in any language">
      <p>
        Plain text or tagged CoNLL-U. No English rule is applied: each word starts as a block of its
        own. Correct and accept some sentences, and Stemma can draft the rest from them.
      </p>
      <TextField label="Name" value={name} onText={setName} />
      <label className="field">
        <span>Text</span>
        <textarea
          className="input serif"
          rows={9}
          dir="auto"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <Button onClick={async () => start(await chooseFiles())}>Choose files instead</Button>
        <span className="grow" />
        <Button
          look="primary"
          disabled={text.trim() === ''}
          onClick={() => start([new File([text], name.trim() || 'Untitled')])}
        >
          Create the document
        </Button>
      </div>
    </Dialog>
  );
}
