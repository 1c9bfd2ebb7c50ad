import { Play } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from '../ui/Button.tsx';
import { DropZone } from '../ui/DropZone.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { counted } from '../ui/words.ts';
import { runDemonstration, runWith, runWithAny, useExperiment } from './experiment.ts';
import { Results } from './Results.tsx';
import './evaluate.css';

function Given({ files, hint }: { files: readonly File[]; hint: string }): JSX.Element {
  if (files.length === 0) return <p className="muted small">{hint}</p>;
  return (
    <p className="small">{files.length > 1 ? counted(files.length, 'file') : files[0].name}</p>
  );
}

export default function EvaluatePage(): JSX.Element {
  const { gold, lists, running, outcome, error } = useExperiment();
  const ready = gold.length > 0 && lists.length > 0;
  return (
    <div className="sheet stack evaluate" {...useFileDrop(runWithAny)}>
      <div className="row wrap">
        <h2 className="grow">Evaluate</h2>
        {ready && !running && <Button onClick={() => runWith({})}>Run again</Button>}
        <Button look={ready ? undefined : 'primary'} icon={Play} onClick={runDemonstration}>
          Run the demonstration
        </Button>
      </div>
      <p className="lead">
        Repeat the experiment of Sangati (2010) on your own data. Each scorer chooses among a
        parser’s k best candidates, and its choices are measured against gold trees as k grows.
      </p>
      <div className="row wrap zones">
        <DropZone
          title="Gold trees"
          choose="Choose gold trees"
          onFiles={(files) => runWith({ gold: files })}
        >
          <Given files={gold} hint="Drop a treebank here." />
        </DropZone>
        <DropZone
          title="K-best lists"
          choose="Choose k-best lists"
          onFiles={(files) => runWith({ lists: files })}
        >
          <Given
            files={lists}
            hint="Drop a parser’s lists for the same sentences, in the same order."
          />
        </DropZone>
      </div>
      {error && (
        <p className="note error" role="alert">
          {error}
        </p>
      )}
      {running && (
        <p className="empty muted">
          The results will stand here. Meanwhile the other pages can be used.
        </p>
      )}
      {outcome && <Results {...outcome} />}
    </div>
  );
}
