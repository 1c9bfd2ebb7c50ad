import { Fragment, useId, useState, type JSX } from 'react';
import { frameName } from '../../search/frames.ts';
import { isVerbNamed } from '../../search/valency.ts';
import type { Example, FrameCount, VerbCount } from '../../search/valency.ts';
import { actantNumber, functionName } from '../../tds/labels.ts';
import { runSearch } from '../search/run.ts';
import { useLabels } from '../state/labels.ts';
import { attempt } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { goTo } from '../state/workspace.ts';
import { counted } from '../ui/words.ts';

const FIRST_VERBS = 12;
const MORE_VERBS = 50;

/** The verbs by falling count, beside the frames of the one that is chosen. */
export function Valency({ verbs }: { readonly verbs: readonly VerbCount[] }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<string>();
  const [shown, setShown] = useState(FIRST_VERBS);
  const titleId = useId();
  const start = typed.trim().toLowerCase();
  const found = verbs.filter((one) => one.verb.startsWith(start) || isVerbNamed(one, start));
  const current = found.find(({ verb }) => verb === chosen) ?? found.at(0);
  return (
    <section className="valency" aria-labelledby={titleId}>
      <h3 id={titleId}>Valency frames</h3>
      <p className="muted small">
        The actants and predicatives that each verb has in the text. One that is left unsaid, like
        an infinitive’s subject, is not counted.
      </p>
      <div className="valency-verbs">
        <input
          className="input"
          aria-label="Find a verb"
          placeholder={`Find among ${counted(verbs.length, 'verb')}`}
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <div role="group" aria-label="Verbs">
          {found.slice(0, shown).map((one) => (
            <button
              key={one.query}
              aria-pressed={one === current}
              onClick={() => setChosen(one.verb)}
            >
              <bdi className="clip serif">{one.verb}</bdi>{' '}
              <span className="number small">{one.count.toLocaleString('en')}</span>
            </button>
          ))}
          {found.length > shown && (
            <button className="link small" onClick={() => setShown(shown + MORE_VERBS)}>
              More verbs
            </button>
          )}
        </div>
      </div>
      {current ? (
        <ul className="valency-frames" aria-label={`Frames of ${current.verb}`}>
          {current.frames.map((frame) => (
            <Frame key={frame.query} frame={frame} total={current.count} />
          ))}
        </ul>
      ) : (
        <p className="muted">No verb found.</p>
      )}
    </section>
  );
}

function Frame({ frame, total }: { frame: FrameCount; total: number }): JSX.Element {
  const name = frameName(frame.frame, useLabels());
  return (
    <li>
      <button
        className="valency-frame"
        aria-label={`${name}: ${counted(frame.count, 'time')}`}
        title={`Search for ${frame.query}`}
        onClick={() => attempt(() => runSearch(frame.query))}
      >
        <bdi>{name}</bdi>
        <span className="bar-chart-bar" style={{ width: (120 * frame.count) / total }} />
        <span className="number small">{frame.count.toLocaleString('en')}</span>
      </button>
      {frame.examples.map((example) => (
        <ExampleLine key={example.sentence} example={example} />
      ))}
    </li>
  );
}

function ExampleLine({ example: { sentence, pieces } }: { example: Example }): JSX.Element {
  const labels = useLabels();
  const open = async (): Promise<void> => {
    await goTo(sentence);
    prefer({ page: 'view' });
  };
  return (
    <button
      className="valency-example serif"
      dir="auto"
      title={`Open sentence ${sentence + 1}`}
      onClick={() => attempt(open)}
    >
      {pieces.map(({ text, verb, function: name }, i) => (
        <Fragment key={i}>
          {verb ? <b>{text}</b> : name === undefined ? text : <u>{text}</u>}
          {name !== undefined && <sub>{actantNumber(name) || functionName(name, labels)}</sub>}{' '}
        </Fragment>
      ))}
    </button>
  );
}
