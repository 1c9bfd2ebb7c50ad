import { useState, type JSX } from 'react';
import { useDocuments } from '../state/document-store.ts';
import { Button } from '../ui/Button.tsx';
import { DropZone } from '../ui/DropZone.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { ModelCard } from './ModelCard.tsx';
import { addModels, mergeStoredModels, SHIPPED_NAME } from './models.ts';
import { ParserFiles } from './ParserFiles.tsx';
import './models.css';

export default function ModelsPage(): JSX.Element {
  const own = useDocuments((state) => state.models);
  const [name, setName] = useState('');
  const [ticks, setTicks] = useState<readonly (string | null)[]>([]);
  const models = [
    { id: null, name: SHIPPED_NAME },
    ...own.toSorted((a, b) => a.created - b.created),
  ];
  const ticked = models.map(({ id }) => id).filter((id) => ticks.includes(id));
  const add = (files: File[]): Promise<void> => addModels(files, name);
  return (
    <div className="sheet stack models" {...useFileDrop(add)}>
      <h2>Models</h2>
      <p className="lead">
        A model is the counts with which candidates are ranked and explained. Train one on your own
        treebank to fit your kind of text. Counts add up exactly, so a large corpus can be trained
        in parts and merged. The command line takes the same files with <code>--model</code>.
      </p>
      <DropZone title="Train or import a model" choose="Choose files" onFiles={add}>
        <p className="muted small">
          Drop treebanks, or TDS files as JSON, XML or CoNLL-U. Or drop a model file.
        </p>
        <label className="field inline">
          <span>Name of the new model</span>
          <input
            className="input"
            placeholder="optional"
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        </label>
      </DropZone>
      {models.map((model) => (
        <ModelCard
          key={model.id}
          {...model}
          ticked={models.length > 1 ? ticked.includes(model.id) : undefined}
          onTick={(on) =>
            setTicks(on ? [...ticked, model.id] : ticked.filter((id) => id !== model.id))
          }
        />
      ))}
      {models.length > 1 && (
        <div className="row wrap">
          <Button
            disabled={ticked.length < 2}
            onClick={() => mergeStoredModels(ticked).finally(() => setTicks([]))}
          >
            Merge into a new model
          </Button>
          {ticked.length < 2 && (
            <span className="muted small">Tick two or more models to merge them.</span>
          )}
        </div>
      )}
      <ParserFiles />
    </div>
  );
}
