import { X } from 'lucide-react';
import { Fragment, type JSX } from 'react';
import { constraintOn, type FactKind } from '../../compare/constraints.ts';
import { blockText } from '../../tds/outline.ts';
import type { Group, Ranking } from '../../worker/compare-calls.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { capitalised } from '../ui/words.ts';
import { constrain, useComparison } from './state.ts';
import { structureOf } from './use-ranking.ts';

interface Props {
  readonly ranking: Ranking;
  readonly focused: Group;
}

/** Narrows the list down: by answering the most telling question, or by ruling on a block. */
export function Constraints({ ranking, focused }: Props): JSX.Element {
  const { question, groups, total, unmet } = ranking;
  const constraints = useComparison((state) => state.constraints);
  const pointed = useComparison((state) => state.pointed);
  const group = groups.find(({ index }) => index === pointed?.candidate);
  const lift = (c: number): void =>
    useComparison.setState({ constraints: constraints.toSpliced(c, 1) });
  return (
    <section aria-label="Narrow it down">
      <div className="row">
        <h2 className="eyebrow grow">Narrow it down</h2>
        <span className="muted small number">
          {groups.length} of {total} left
        </span>
      </div>
      <p role="status">
        {question?.text ??
          (total > 1
            ? 'That settles it. Adopt what is left.'
            : 'All candidates give one structure.')}
      </p>
      <div className="row wrap answers" role="group" aria-label="Answers">
        {question?.answers.map(({ label, constraint, candidates }, i) =>
          candidates === 0 ? null : (
            <Button key={i} onClick={() => constrain([constraint])}>
              {label} <span className="muted number">{candidates}</span>
            </Button>
          ),
        )}
      </div>
      {constraints.map(({ text }, c) => (
        <p key={c} className="row small">
          <span className="grow">
            {capitalised(text)}
            {unmet.includes(c) && (
              <em data-status="problem"> (passed over: no candidate would be left)</em>
            )}
          </span>
          <Button look="quiet" icon={X} label={`Take back: ${text}`} onClick={() => lift(c)} />
        </p>
      ))}
      {groups.length > 1 && (
        <Rulings group={group ?? focused} block={group && pointed ? pointed.block : 0} />
      )}
    </section>
  );
}

function Rulings({ group, block }: { readonly group: Group; readonly block: number }): JSX.Element {
  const open = useComparison((state) => state.ruling);
  const tds = structureOf(group);
  const { kind, conjunct } = tds.blocks[block];
  const kinds: FactKind[] = kind === 'junction' ? ['link', 'junction'] : ['link', 'block'];
  if (kind === 'standard' && conjunct) kinds.push('junction');
  return (
    <details
      open={open}
      onToggle={(event) => useComparison.setState({ ruling: event.currentTarget.open })}
    >
      <summary>Require or rule out a block, link or junction</summary>
      <div className="stack">
        <Select
          label={`Block of rank ${group.rank} (or click one)`}
          value={String(block)}
          options={open ? tds.blocks.map((_, b) => [String(b), blockText(tds, b)]) : []}
          onChange={(b) =>
            useComparison.setState({ pointed: { candidate: group.index, block: Number(b) } })
          }
        />
        <div className="rulings small">
          {kinds.map((about) => (
            <Fragment key={about}>
              <span>Its {about === 'block' ? 'words' : about}</span>
              {[true, false].map((required) => {
                const constraint = constraintOn(tds, block, about, required);
                const name = required ? 'Require' : 'Rule out';
                return (
                  <Button
                    key={name}
                    aria-label={`${name} its ${about}`}
                    title={constraint.text}
                    onClick={() => constrain([constraint])}
                  >
                    {name}
                  </Button>
                );
              })}
            </Fragment>
          ))}
        </div>
      </div>
    </details>
  );
}
