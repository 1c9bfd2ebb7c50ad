import { useState, type JSX } from 'react';
import { languageName } from '../../parse/language-names.ts';
import type { Group } from '../../worker/compare-calls.ts';
import { learnFromAccepted, useDrafters } from '../parse/drafter.ts';
import { ask } from '../state/engine.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { scoreText } from '../ui/words.ts';
import { Thumbnail } from '../view/Thumbnail.tsx';
import { structureOf } from './use-ranking.ts';

const COLUMNS = { L: 'label', F: 'dependency types', M: 'moved up', S: 'string' } as const;
const NAMES = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];

interface Props {
  readonly group: Group;
  readonly language: string;
}

/** Offers Samuelsson's table for a structure that the nucleus parser found. */
export function NucleusTable(props: Props): JSX.Element {
  const [shown, setShown] = useState(false);
  return (
    <>
      <button className="link" onClick={() => setShown(true)}>
        How the nucleus model generates it
      </button>
      {shown && (
        <Dialog
          title={`How the nucleus model generates rank ${props.group.rank}`}
          wide
          onClose={() => setShown(false)}
        >
          <Table {...props} />
        </Dialog>
      )}
    </>
  );
}

function Table({ group, language }: Props): JSX.Element {
  const tds = structureOf(group);
  const document = useWorkspace((state) => state.document) ?? '';
  const accepted = useDocuments((state) => infoOf(document, state)?.counts.accepted);
  const drafter = useDrafters((state) => state.documents.includes(document));
  const { value: table, error } = useAsync(
    () => ask((engine) => engine.nucleusTable(tds, drafter ? document : '', language)),
    [tds, drafter, document, language],
  );
  return (
    <>
      <div className="picture">
        <Thumbnail tds={tds} />
      </div>
      {!table && <p className="muted">{error ?? 'Loading the nucleus model…'}</p>}
      {table && (
        <div className="nucleus-table scroller" tabIndex={0} role="group" aria-label="Table">
          <table className="table">
            <thead>
              <tr>
                <th scope="col">Node</th>
                {NAMES.map((name) => (
                  <th key={name} scope="col">
                    {name} <span className="muted">{COLUMNS[name]}</span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {table.rows.map((row) => (
                <tr key={row.node}>
                  <th scope="row">
                    {row.node} <span className="muted">{row.type}</span>
                  </th>
                  {NAMES.map((name) => (
                    <td key={name}>
                      <span className="serif">{row[name].text}</span>
                      <small className="muted">
                        p = {Number(row[name].probability.toPrecision(2)).toString()}
                      </small>
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <p className="small">
        {table &&
          `log P(T) = ${scoreText(table.logTree)} and log P(S|T) = ${scoreText(table.logString)}, `}
        by{' '}
        {drafter
          ? 'the model of this document’s accepted sentences'
          : `the ${languageName(language)} model that ships`}
        . The parser’s score also counts its tagger and link guides.{' '}
        {!drafter && !!accepted && (
          <button className="link" onClick={() => void learnFromAccepted(document)}>
            Use this document’s accepted sentences
          </button>
        )}
      </p>
    </>
  );
}
