import type { JSX } from 'react';
import { LANGUAGE_CODES, languageName, likeness } from '../../parse/language-names.ts';
import { openFiles } from '../input/import.ts';
import { closeDialog } from '../state/dialogs.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { chooseFiles } from '../ui/files.ts';
import { useLacking, type Way } from './lacking.ts';
import './language.css';

function answer(chosen: Way): void {
  useLacking.setState({ chosen });
  closeDialog();
}

async function openConllu(): Promise<void> {
  const files = await chooseFiles();
  if (files.length === 0) return;
  closeDialog();
  await openFiles(files);
}

export default function LackingDialog(): JSX.Element | null {
  const found = useLacking((state) => state.shown);
  if (!found) return null;
  return (
    <Dialog title={`This ${likeness(found)}`}>
      <p>Stemma has no parser for it. There are three ways to go on.</p>
      <div className="ways">
        <Button look="primary" onClick={() => answer('flat')}>
          Start it flat
        </Button>
        <p>Each word starts as a block. Correct a few sentences, and Stemma drafts the rest.</p>
        <Button onClick={openConllu}>Open CoNLL-U</Button>
        <p>Parse it with UDPipe, Stanza or spaCy. Stemma converts their dependencies.</p>
      </div>
      <section role="group" aria-label="Parse it anyway as">
        <h3 className="eyebrow">Or parse it anyway as</h3>
        <div className="anyway">
          {LANGUAGE_CODES.map((code) => (
            <Button key={code} onClick={() => answer(code)}>
              {languageName(code)}
            </Button>
          ))}
        </div>
      </section>
    </Dialog>
  );
}
