import type { JSX } from 'react';
import { CATEGORIES, CATEGORY_NAMES } from '../../tds/tds.ts';
import { letterOf } from '../correct/function-commands.ts';
import { openDialog } from '../state/dialogs.ts';
import { isClassical, usePreferences } from '../state/preferences.ts';
import { brickStyle } from '../diagram/variables.ts';
import './help.css';

function Bricks(): JSX.Element {
  return (
    <ul className="legend-bricks">
      {CATEGORIES.map((category) => (
        <li key={category} className="row">
          <span className="brick" style={brickStyle(category)}>
            {letterOf(category)}
          </span>
          {CATEGORY_NAMES[category]}
        </li>
      ))}
    </ul>
  );
}

/** Stands where a block's actions will be, until one is selected. */
export function Legend(): JSX.Element {
  const classical = usePreferences(isClassical);
  return (
    <section aria-label="Legend" className="legend">
      <h2 className="eyebrow">How to read it</h2>
      <p>
        A <b>block</b> is a content word with its functional words, in grey. It hangs below the
        block that <b>governs</b> it.
      </p>
      <Bricks />
      {classical ? (
        <p>
          A <b>T</b> marks <b>transference</b>: the words beneath it act as the category above it. A
          horizontal line is a <b>junction</b> of equals. O′, O″ and O‴ are a verb’s three{' '}
          <b>actants</b>, and a ring joins it with its <b>predicative</b>.
        </p>
      ) : (
        <>
          <p>
            The lower <b>brick</b> says what a block is, and the upper one what it acts as. When
            they differ, that is <b>transference</b>.
          </p>
          <p>
            A yellow box is a <b>junction</b>: equal blocks that act as one.
          </p>
        </>
      )}
      <p>
        <button className="link" onClick={() => openDialog('legend')}>
          See it explained, with pictures
        </button>
      </p>
      <h2 className="eyebrow">How to correct it</h2>
      <p>Click a block to see its actions. Drag it onto another block to change its governor.</p>
    </section>
  );
}
