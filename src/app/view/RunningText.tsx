import { Fragment, useEffect, useMemo, useRef, type ComponentProps, type JSX } from 'react';
import { coversOf } from '../../diagram/excerpt.ts';
import { neighboursOf } from '../../diagram/punctuation.ts';
import { runningText } from '../../diagram/running-text.ts';
import type { Tds } from '../../tds/tds.ts';
import { usePick } from '../correct/pick.ts';
import { useSelection } from '../state/selection.ts';
import { useFolds } from './folds.ts';
import { isByKey } from './input-device.ts';
import { wordsOf } from './pointing.ts';

interface Props extends ComponentProps<'p'> {
  readonly tds: Tds;
}

/** The sentence above its diagram. A block's words are lit in it, and its whole phrase underlined. */
export function RunningText({ tds, ...rest }: Props): JSX.Element {
  const { selected, hoveredBlock, hovered } = useSelection();
  const active = usePick((state) => state.pick?.cursor) ?? selected;
  const folded = useFolds((state) => state.folded);
  const tokens = useMemo(() => runningText(tds.words), [tds]);
  const hosts = useMemo(() => neighboursOf(tds.words).map((w) => tds.words[w].block), [tds]);
  const covers = coversOf(tds, folded);
  const phrase = hoveredBlock ?? active?.block;
  const within = phrase === undefined ? [] : coversOf(tds, [phrase]);
  const own = new Set(active ? wordsOf(tds, active.block) : []);
  const isInPhrase = (w: number): boolean => phrase !== undefined && within[hosts[w]] === phrase;

  const text = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (isByKey())
      text.current?.querySelector('[data-lit=word]')?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  return (
    <p ref={text} className="running-text" {...rest}>
      {tokens.map(({ form, first, last, space }) => {
        const has = (w?: number | null): boolean => first <= (w ?? -1) && (w ?? -1) <= last;
        const isOwn = own.has(last) && tds.words[last].role !== 'punctuation';
        const lit = has(active?.word) ? 'word' : hovered.some(has) ? 'hover' : isOwn && 'block';
        return (
          <Fragment key={first}>
            <span
              data-word={first}
              data-lit={lit || undefined}
              data-phrase={isInPhrase(first) || undefined}
              data-folded={covers[hosts[first]] !== hosts[first] || undefined}
            >
              {form}
            </span>
            {space && (
              <span data-phrase={(isInPhrase(last) && isInPhrase(last + 1)) || undefined}> </span>
            )}
          </Fragment>
        );
      })}
    </p>
  );
}
