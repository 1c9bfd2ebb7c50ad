import type { JSX } from 'react';
import { directionOf } from '../../diagram/text.ts';
import { classicalOf } from '../../convert/classical/classical.ts';
import { functionName, functionsOf } from '../../tds/labels.ts';
import { blockText } from '../../tds/outline.ts';
import { CATEGORIES, writtenTokens, type Block, type Tds, type Word } from '../../tds/tds.ts';
import { applies, keyText, type Command } from '../commands/command.ts';
import { Keys } from '../commands/Keys.tsx';
import { SPLIT } from '../documents/order-commands.ts';
import { KEEP_COMMANDS } from '../parse/parse-commands.ts';
import { useKept } from '../parse/kept.ts';
import { useLabels } from '../state/labels.ts';
import { isClassical, usePreferences } from '../state/preferences.ts';
import { focusDiagram, type Spot } from '../state/selection.ts';
import { whenOpen } from '../state/workspace.ts';
import { capitalised } from '../ui/words.ts';
import { categoryText, placeText } from '../view/describe.ts';
import { useFolds } from '../view/folds.ts';
import { FOLD } from '../view/layout-commands.ts';
import { BLOCK_COMMANDS, WORD_COMMANDS } from './block-commands.ts';
import {
  canHave,
  categoryCommand,
  EDIT_LABELS,
  functionCommand,
  letterOf,
} from './function-commands.ts';
import { brickStyle } from '../diagram/variables.ts';

/** The button may be gone after the edit, and the arrow keys should work at once. */
function run(command: Command): void {
  focusDiagram();
  whenOpen(command.run);
}

function Actions({ commands }: { readonly commands: readonly Command[] }): JSX.Element {
  return (
    <div className="actions">
      {commands.filter(applies).map((command) => (
        <button
          key={command.title}
          aria-keyshortcuts={command.keys?.[0]}
          onClick={() => run(command)}
        >
          <span className="grow">{command.title}</span>
          <Keys command={command} />
        </button>
      ))}
    </div>
  );
}

function Categories({
  block,
  which,
}: {
  block: Block;
  which: 'derived' | 'original';
}): JSX.Element {
  return (
    <div className="row categories" role="group" aria-label={`${capitalised(which)} category`}>
      <span className="grow small">{capitalised(which)}</span>
      {CATEGORIES.map((category) => {
        const command = categoryCommand(which, category);
        return (
          <button
            key={category}
            className="brick"
            style={brickStyle(category)}
            aria-pressed={block[which] === category}
            title={`${command.title} (${keyText(command.keys?.[0] ?? '')})`}
            onClick={() => run(command)}
          >
            {letterOf(category)}
          </button>
        );
      })}
      <kbd aria-hidden>{which === 'derived' ? 'letter' : '⇧letter'}</kbd>
    </div>
  );
}

function Functions({
  tds,
  b,
  current,
}: {
  tds: Tds;
  b: number;
  current?: string;
}): JSX.Element | null {
  const labels = useLabels();
  const listed = functionsOf(labels);
  // A file may bring a label that the document does not list.
  const values = [...new Set([...listed, current ?? listed[0]])].filter((value) =>
    canHave({ tds, b }, value),
  );
  if (values.length === 0) return null;
  return (
    <div className="functions" role="group" aria-label="Function">
      <div className="row">
        <span className="grow small">Function</span>
        <button
          className="link small"
          title={EDIT_LABELS.title}
          onClick={() => whenOpen(EDIT_LABELS.run)}
        >
          Labels…
        </button>
      </div>
      {values.map((value) => {
        const command = functionCommand(
          value,
          listed.includes(value) ? listed.indexOf(value) : Infinity,
        );
        return (
          <button
            key={value}
            className="button"
            aria-pressed={value === current}
            aria-keyshortcuts={command.keys?.[0]}
            onClick={() => run(command)}
          >
            <bdi className="grow">{functionName(value, labels)}</bdi>
            <Keys command={command} />
          </button>
        );
      })}
    </div>
  );
}

/** What a treebank says of the word. */
function Columns({ words, position }: { words: readonly Word[]; position: number }): JSX.Element {
  const { lemma, features, source } = words[position];
  const [token] = writtenTokens(words).filter(({ last }) => last >= position);
  const rows = {
    'Part of': token.last > token.first ? token.form : undefined,
    Lemma: lemma,
    Features: features?.replaceAll('|', ' '),
    XPOS: source?.xpos,
    Relation: source?.relation,
  };
  return (
    <dl className="word-columns small">
      {Object.entries(rows).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt className="muted">{name}</dt>
              <dd>
                <bdi>{value}</bdi>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function BlockPanel({ tds, spot }: { readonly tds: Tds; readonly spot: Spot }): JSX.Element {
  useKept();
  useFolds();
  const read = classicalOf(tds);
  const block = (usePreferences(isClassical) ? read.tds : tds).blocks[spot.block];
  const word = spot.word === null ? null : tds.words[spot.word];
  return (
    <>
      <section aria-label="Selected block">
        <h2 className="eyebrow">{block.kind === 'junction' ? 'Junction' : 'Block'}</h2>
        <p className="quotation" dir={directionOf(blockText(tds, spot.block))}>
          {blockText(tds, spot.block)}
        </p>
        <p className="muted small">
          {capitalised(categoryText(block))}; {placeText(tds, spot.block)}.
        </p>
        <Categories block={block} which="derived" />
        <Categories block={block} which="original" />
        <Functions
          tds={tds}
          b={spot.block}
          current={read.tds.blocks[read.holders[spot.block]].function}
        />
        <Actions commands={[...BLOCK_COMMANDS, ...KEEP_COMMANDS, FOLD]} />
      </section>
      {word && (
        <section aria-label="Selected word">
          <h2 className="eyebrow">Word</h2>
          <p>
            <bdi className="quotation">{word.form}</bdi>{' '}
            <span className="muted small">
              {word.tag} · {word.role}
            </span>
          </p>
          <Columns words={tds.words} position={spot.word ?? 0} />
          <Actions commands={spot.word ? [...WORD_COMMANDS, SPLIT] : WORD_COMMANDS} />
        </section>
      )}
    </>
  );
}
