import { useState, type JSX } from 'react';
import { METRICS, type Metric } from '../../metrics/scores.ts';
import type { ExperimentResult, Row } from '../../experiment/result.ts';
import type { ScorerName } from '../../rerank/scorer-names.ts';
import { Plot, type Series } from './Plot.tsx';

/** A gain's interval is drawn around the score, that is, shifted by the parser's. */
function seriesOf(
  { rows }: ExperimentResult,
  system: Row['system'],
  metric: Metric,
  name: string,
  intervals: boolean,
): Series {
  const points = rows.flatMap(
    ({ system: own, k, scores: { [metric]: y }, gains: { [metric]: gain } }) => {
      if (own !== system || y === null) return [];
      const range =
        intervals && gain
          ? ([y - gain.gain + gain.low, y - gain.gain + gain.high] as const)
          : ([y, y] as const);
      return [{ k, y, range }];
    },
  );
  return { name, points, reference: system === 'parser' || system.startsWith('oracle') };
}

/** Figure 2 of the paper. */
export function Plots({
  result,
  scorer,
}: {
  result: ExperimentResult;
  scorer: ScorerName;
}): JSX.Element {
  const [bounds, setBounds] = useState(true);
  const metric = result.changeMetric;
  const systems: Row['system'][] = [
    ...result.changes.map((changes) => changes.scorer).reverse(),
    'parser',
  ];
  if (bounds) systems.push('oracle best F', 'oracle worst F');
  return (
    <div className="halves">
      <Plot
        title={`Each metric of ${scorer}`}
        file={`${scorer}-metrics.svg`}
        series={METRICS.map((name) => seriesOf(result, scorer, name, name, true))}
      />
      <Plot
        title={`${metric} of each scorer`}
        file="scorers.svg"
        series={systems.map((system) =>
          seriesOf(result, system, metric, system.replace(/ F$/, ''), system === scorer),
        )}
      >
        <label className="row small">
          <input
            type="checkbox"
            checked={bounds}
            onChange={(event) => setBounds(event.target.checked)}
          />
          Oracles
        </label>
      </Plot>
    </div>
  );
}
