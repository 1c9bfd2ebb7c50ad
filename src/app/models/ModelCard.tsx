import { Check, Download, Pencil, Trash2 } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { TrainingSource } from '../../rerank/model.ts';
import { Credit } from '../help/Credit.tsx';
import { ask, modelFile } from '../state/engine.ts';
import { attempt } from '../state/notices.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { Button } from '../ui/Button.tsx';
import { NameInput } from '../ui/NameInput.tsx';
import { useAsync } from '../ui/use-async.ts';
import { dateText } from '../ui/words.ts';
import { deleteModel, exportModel, renameStoredModel } from './models.ts';

interface Props {
  readonly id: string | null;
  readonly name: string;
  readonly created?: number;
  /** For merging. Undefined when there is nothing to merge it with. */
  readonly ticked?: boolean;
  readonly onTick: (on: boolean) => void;
}

export function ModelCard({ id, name, created, ticked, onTick }: Props): JSX.Element {
  const used = usePreferences((state) => state.model === id);
  const [renaming, setRenaming] = useState(false);
  const { value: info, error } = useAsync(
    () => ask(async (engine) => engine.modelInfo(await modelFile(id))),
    [id],
  );
  const rename = (typed: string | null): void => {
    setRenaming(false);
    if (id !== null && typed) void attempt(() => renameStoredModel(id, typed));
  };
  return (
    <article className="model stack" aria-label={name} data-used={used || undefined}>
      <div className="row wrap">
        {ticked !== undefined && (
          <input
            type="checkbox"
            aria-label={`Merge ${name}`}
            checked={ticked}
            onChange={(event) => onTick(event.target.checked)}
          />
        )}
        {renaming ? <NameInput name={name} onDone={rename} /> : <h3>{name}</h3>}
        <span className="muted small model-date">
          {created ? dateText(created) : 'ships with Stemma'}
        </span>
        <div className="row">
          {id !== null && (
            <Button look="quiet" icon={Pencil} label="Rename" onClick={() => setRenaming(true)} />
          )}
          {id !== null && (
            <Button look="quiet" icon={Trash2} label="Delete" onClick={() => deleteModel(id)} />
          )}
          <Button look="quiet" icon={Download} onClick={() => exportModel(id)}>
            Export
          </Button>
          <Button
            icon={used ? Check : undefined}
            aria-pressed={used}
            onClick={() => prefer({ model: id })}
          >
            {used ? 'In use' : 'Use'}
          </Button>
        </div>
      </div>
      {info ? (
        <Sources name={name} sources={info.sources} />
      ) : (
        <p className="muted small">{error ?? 'Reading it…'}</p>
      )}
    </article>
  );
}

function Sources({
  name,
  sources,
}: {
  name: string;
  sources: readonly TrainingSource[];
}): JSX.Element {
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label={`What ${name} was trained on`}>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Trained on</th>
            {['Sentences', 'Words', 'Weight'].map((title) => (
              <th key={title} scope="col" className="number">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sources.map(({ name: source, credit, sentences, words, weight }, i) => (
            <tr key={i}>
              <td>
                {source}{' '}
                {credit && (
                  <span className="muted">
                    · <Credit text={credit} />
                  </span>
                )}
              </td>
              {[sentences, words, weight].map((value, column) => (
                <td key={column} className="number">
                  {value.toLocaleString('en')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
