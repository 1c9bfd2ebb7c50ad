import { useState, type JSX } from 'react';
import { METRICS, type Metric } from '../../metrics/scores.ts';
import { tableRows, type ExperimentResult, type Gain } from '../../experiment/result.ts';
import { scoreText } from '../ui/words.ts';

function GainText({ gain, low, high }: Gain): JSX.Element {
  const Figure = low > 0 ? 'strong' : 'span';
  return (
    <>
      <Figure>{scoreText(gain, true)}</Figure>{' '}
      <span className="muted">
        [{scoreText(low, true)}, {scoreText(high, true)}]
      </span>
    </>
  );
}

/** Table 2 of the paper. */
export function ResultsTable({ result }: { readonly result: ExperimentResult }): JSX.Element {
  const [metric, setMetric] = useState<Metric>(result.changeMetric);
  const rows = tableRows(result);
  return (
    <>
      <div className="scroller" tabIndex={0} role="group" aria-label="Results">
        <table className="table results">
          <thead>
            <tr>
              <th scope="col">System</th>
              {['k', ...METRICS].map((name) => (
                <th key={name} scope="col" className="number">
                  {name}
                </th>
              ))}
              <th scope="col" className="number">
                <label>
                  Gain in{' '}
                  <select
                    className="input"
                    value={metric}
                    onChange={(event) => setMetric(event.target.value as Metric)}
                  >
                    {METRICS.map((name) => (
                      <option key={name}>{name}</option>
                    ))}
                  </select>
                </label>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ system, k, scores, gains: { [metric]: gain } }, i) => (
              <tr
                key={`${system} ${k}`}
                data-continued={rows[i + 1]?.system === system || undefined}
              >
                <th scope="row">
                  <span className={rows[i - 1]?.system === system ? 'unseen' : undefined}>
                    {system}
                  </span>
                </th>
                <td className="number">{k}</td>
                {METRICS.map((name) => (
                  <td key={name} className="number">
                    {scores[name]?.toFixed(2) ?? '–'}
                  </td>
                ))}
                <td className="number">{i > 0 && gain && <GainText {...gain} />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="muted small">
        In percent. F: labelled brackets. UAS: words’ heads. BDS: blocks found. BAS: blocks
        attached. JDS: junctions found. A gain is over the parser’s first choice, with a 95%
        paired-bootstrap interval; it is bold where the whole interval is above zero.
      </p>
    </>
  );
}
