import { Download } from 'lucide-react';
import { useState, type JSX } from 'react';
import { changesCsv, resultsCsv, resultsLatex } from '../../formats/results-table.ts';
import type { ChangedChoice, Changes, ExperimentResult } from '../../experiment/result.ts';
import { DEFAULT_SCORER, type ScorerName } from '../../rerank/scorer-names.ts';
import { attempt } from '../state/notices.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/files.ts';
import { Select } from '../ui/Select.tsx';
import { counted } from '../ui/words.ts';
import { openChange } from './experiment.ts';
import { Plots } from './Plots.tsx';
import { ResultsTable } from './ResultsTable.tsx';

interface Props {
  readonly result: ExperimentResult;
  readonly problems: readonly string[];
  readonly model: string;
}

function Save({
  name,
  text,
  children,
}: {
  name: string;
  text: () => string;
  children: string;
}): JSX.Element {
  return (
    <Button look="quiet" icon={Download} onClick={() => download(name, new Blob([text()]))}>
      {children}
    </Button>
  );
}

export function Results({ result, problems, model }: Props): JSX.Element {
  const [scorer, setScorer] = useState<ScorerName>(DEFAULT_SCORER);
  const { sentences, failed, skipped, changes, changeMetric } = result;
  const changed = changes.find((other) => other.scorer === scorer);
  return (
    <>
      <div className="row wrap">
        <p className="grow" role="status">
          {counted(sentences, 'sentence')}, scored with {model}.
          {failed > 0 && ` ${failed} had no candidate, and count as wrong.`}
          {skipped > 0 && ` ${skipped} had no gold tree, and were left out.`}
        </p>
        <Select
          inline
          label="Scorer in focus"
          value={scorer}
          options={changes.map(({ scorer: name }) => [name, name])}
          onChange={setScorer}
        />
      </div>
      {problems.length > 0 && (
        <p className="note warning">
          {counted(problems.length, 'tree')} could not be read. The first: {problems[0]}
        </p>
      )}
      <Plots result={result} scorer={scorer} />
      <section className="stack">
        <div className="row wrap">
          <h3 className="grow">Each scorer at each k</h3>
          <Save name="results.csv" text={() => resultsCsv(result)}>
            CSV
          </Save>
          <Save name="results.tex" text={() => resultsLatex(result)}>
            LaTeX
          </Save>
        </div>
        <ResultsTable result={result} />
      </section>
      {changed && (
        <section className="stack">
          <div className="row wrap">
            <h3 className="grow">
              {scorer} has a better {changeMetric} than the parser in{' '}
              {counted(changed.better, 'sentence')}, and a worse in {changed.worse}
            </h3>
            <Save name="sentences.csv" text={() => changesCsv(result)}>
              Sentences as CSV
            </Save>
          </div>
          <div className="halves">
            <Sentences title="Most helped" changes={changed} list={changed.helped} />
            <Sentences title="Most hurt" changes={changed} list={changed.hurt} />
          </div>
        </section>
      )}
    </>
  );
}

function Sentences({
  title,
  changes,
  list,
}: {
  title: string;
  changes: Changes;
  list: readonly ChangedChoice[];
}): JSX.Element {
  return (
    <div role="group" aria-label={title} className="changes">
      <h4 className="eyebrow">{title}</h4>
      {list.length === 0 && <p className="muted small">None.</p>}
      {list.map((change) => (
        <button
          key={change.sentence}
          className="row"
          onClick={() => void attempt(() => openChange(changes.scorer, change))}
        >
          <span className="muted small number">{change.sentence + 1}</span>
          <span className="serif clip grow">{change.text}</span>
          <span className="small number">
            {change.before.toFixed(0)} to {change.after.toFixed(0)}
          </span>
        </button>
      ))}
    </div>
  );
}
