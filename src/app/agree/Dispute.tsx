import { Check, ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import { directionOf } from '../../diagram/text.ts';
import { listed } from '../../tds/quote.ts';
import type { Parted } from '../../compare/parts.ts';
import { OTHER, SIDES, type Side } from '../../compare/line-up.ts';
import { partedOf, type Sides } from '../../compare/merge.ts';
import { sameForms, sentenceText, type Tds } from '../../tds/tds.ts';
import type { Disputed, Versions } from '../../worker/agreement-calls.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { Keys } from '../commands/Keys.tsx';
import { infoOf } from '../state/document-store.ts';
import { useAsync } from '../ui/use-async.ts';
import { useWidth } from '../ui/use-width.ts';
import { FitWhole } from '../view/ScrollingFigure.tsx';
import { VersionFigure } from '../view/VersionFigure.tsx';
import { NEXT_DISPUTE, PREVIOUS_DISPUTE, TAKE } from './agreement-commands.ts';
import { Parts } from './Parts.tsx';
import { SIDE_NAMES, sidesOf, useAdjudication } from './state.ts';

interface Loaded extends Sides {
  readonly parted: Parted | null;
  readonly pair: Disputed;
}

async function load(versions: Versions, pair: Disputed): Promise<Loaded> {
  const sides = await sidesOf(versions, pair);
  return { pair, ...sides, parted: partedOf(sides) };
}

function describe({ a, b, differences }: Disputed): string {
  if (a === null || b === null) return `Only version ${a === null ? 'B' : 'A'} has this sentence.`;
  if (differences.includes('sentence')) return 'One version could not be read.';
  const kinds = differences.map((kind) =>
    kind === 'punctuation' ? 'which block holds a mark' : kind,
  );
  return `They differ in ${listed(kinds)}.`;
}

/** The disagreement on show: the two sides, and the buttons to take one or go on. */
export function Dispute({ versions }: { readonly versions: Versions }): JSX.Element | null {
  const { disagreements, position } = useAdjudication();
  const pair = disagreements.at(position);
  const { latest: loaded, error } = useAsync(() => pair && load(versions, pair), [versions, pair]);
  useEffect(() => useAdjudication.setState({ shown: loaded }), [loaded]);
  if (!pair) return null;
  return (
    <section className="stack disagreement" aria-label="Disagreement">
      <div className="row wrap">
        <CommandButton command={PREVIOUS_DISPUTE} icon={ChevronLeft} />
        <CommandButton command={NEXT_DISPUTE} icon={ChevronRight} />
        <h3 className="number">
          Disagreement {(position + 1).toLocaleString('en')} of{' '}
          {disagreements.length.toLocaleString('en')}
        </h3>
        <p className="muted grow">{error ?? describe(pair)}</p>
        <FitWhole />
      </div>
      {loaded && (
        <div className="agreement-sides">
          {SIDES.map((side) => (
            <Pane key={side} side={side} loaded={loaded} name={infoOf(versions[side])?.name} />
          ))}
        </div>
      )}
      {loaded?.parted && loaded.parted.parts.length > 1 && (
        <Parts parted={loaded.parted} pair={loaded.pair.key} />
      )}
    </section>
  );
}

function Pane({ side, loaded, name }: { side: Side; loaded: Loaded; name?: string }): JSX.Element {
  const [ref, width] = useWidth<HTMLElement>();
  const choice = useAdjudication(({ choices }) => choices[loaded.pair.key]);
  const [taken, begun] = [choice === side, typeof choice === 'object' && choice.open];
  const [sentence, other] = [loaded[side], loaded[OTHER[side]]];
  const index = loaded.pair[side];
  const letter = SIDE_NAMES[side];
  return (
    <article
      ref={ref}
      className="version"
      data-taken={taken || undefined}
      aria-label={`Side ${letter}`}
    >
      <header className="row">
        <strong className="clip">{name}</strong>
        <span className="grow muted small clip">
          {index !== null && `sentence ${index + 1}, ${sentence?.status}`}
        </span>
        <CommandButton command={TAKE[side]} icon={taken ? Check : undefined} aria-pressed={taken}>
          {begun ? 'Take the rest' : sentence ? 'Take this' : 'Leave it out'}
          <Keys command={TAKE[side]} />
        </CommandButton>
      </header>
      {sentence?.tds ? (
        <>
          <Words tds={sentence.tds} other={other?.tds ?? sentence.tds} />
          <VersionFigure tds={sentence.tds} other={other?.tds ?? null} width={width} />
        </>
      ) : (
        <p className="empty muted">
          {sentence?.problem?.cause ?? `Version ${letter} lacks this sentence.`}
        </p>
      )}
      {sentence?.note && <p className="note">{sentence.note}</p>}
    </article>
  );
}

/** The sentence, with the tagged words that the other version lacks picked out. */
function Words({ tds, other }: { tds: Tds; other: Tds }): JSX.Element {
  const sameText = sameForms(other.words, tds.words);
  const differs = (form: string, tag: string, w: number): boolean =>
    sameText
      ? other.words[w]?.tag !== tag
      : !other.words.some((word) => word.form === form && word.tag === tag);
  return (
    <p className="serif version-words" dir={directionOf(sentenceText(tds))}>
      {tds.words.map(({ form, tag }, w) => (
        <span key={w}>{differs(form, tag, w) ? <mark>{`${form}/${tag}`}</mark> : form} </span>
      ))}
    </p>
  );
}
