import { useState, type JSX } from 'react';
import { LANGUAGE_CODES, languageName } from '../../parse/language-names.ts';
import { Credit } from '../help/Credit.tsx';
import { prepareParser } from '../parse/parse-text.ts';
import { ask } from '../state/engine.ts';
import { runJob } from '../state/jobs.ts';
import { useAsync } from '../ui/use-async.ts';

function Credits({ code }: { readonly code: string }): JSX.Element {
  const { value: files, error } = useAsync(async () => {
    await runJob('Loading', (report) => prepareParser('both', code, report));
    return ask((engine) => engine.parserCredits(code));
  }, [code]);
  if (!files) return <p className="muted small">{error ?? 'Loading…'}</p>;
  return (
    <>
      {files.map(({ file, credits }) => (
        <div key={file} className="small">
          <code>{file}</code>
          <ul className="muted">
            {credits.map((credit, i) => (
              <li key={i}>
                <Credit text={credit} />
              </li>
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

/** The credits are in the files, so a language is loaded only when it is opened here. */
export function ParserFiles(): JSX.Element {
  const [opened, setOpened] = useState<readonly string[]>([]);
  return (
    <section className="model parser-files stack" aria-label="Parsers">
      <h3>Parsers</h3>
      <p className="muted small">
        Open a language to see its files’ credits and licences. That also keeps it for use offline.
      </p>
      {LANGUAGE_CODES.map((code) => (
        <details key={code} onToggle={() => setOpened([...opened, code])}>
          <summary>{languageName(code)}</summary>
          {opened.includes(code) && <Credits code={code} />}
        </details>
      ))}
    </section>
  );
}
