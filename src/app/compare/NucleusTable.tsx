import { useState, type JSX } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import { languageName } from '../../parse/language-names.ts';
import type { Group } from '../../worker/compare-calls.ts';
import { learnFromAccepted, useDrafters } from '../parse/drafter.ts';
import { ask } from '../state/engine.ts';
import { infoOf, useDocuments } from '../state/document-store.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useAsync } from '../ui/use-async.ts';
import { scoreText } from '../ui/words.ts';
import { Thumbnail } from '../view/Thumbnail.tsx';
import { structureOf } from './use-ranking.ts';

const COLUMNS = { L: 'label', F: 'dependency types', M: 'moved up', S: 'string' } as const;
const NAMES = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];

interface Props {
  readonly sentence: Sentence;
  readonly groups: readonly (Group | undefined)[];
}

/** Offers Samuelsson's table for those of the groups that the nucleus parser found. */
export function NucleusTable({ sentence, groups }: Props): JSX.Element | null {
  const [shown, setShown] = useState<Group | null>(null);
  const own = groups
    .flatMap((group) =>
      group?.members.some((i) => sentence.candidates[i].parser === 'nucleus') ? group : [],
    )
    .sort((a, b) => a.rank - b.rank);
  if (own.length === 0) return null;
  return (
    <section aria-label="Nucleus parser">
      <h2 className="eyebrow">Nucleus parser</h2>
      {own.map((group) => (
        <Button key={group.rank} onClick={() => setShown(group)}>
          L, F, M and S of rank {group.rank}
        </Button>
      ))}
      {shown && (
        <Dialog
          title={`How the nucleus model generates rank ${shown.rank}`}
          wide
          onClose={() => setShown(null)}
        >
          <Table group={shown} language={sentence.language ?? 'en'} />
        </Dialog>
      )}
    </section>
  );
}

function Table({
  group,
  language,
}: {
  readonly group: Group;
  readonly language: string;
}): JSX.Element {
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
