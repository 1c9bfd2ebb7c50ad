import { LAYOUTS } from '../../diagram/figure.ts';
import type { Share } from '../../formats/share.ts';
import { addToScratchpad } from '../documents/documents.ts';
import { documentStore } from '../state/document-store.ts';
import { notify } from '../state/notices.ts';
import { SCORER_NAMES } from '../../rerank/scorer-names.ts';
import { usePreferences, type Preferences } from '../state/preferences.ts';
import { currentSentence } from '../state/workspace.ts';

const SWITCH = [true, false];

/** The settings that a link carries, with the values that each may have. */
const VIEW: Partial<Record<keyof Preferences, readonly (string | boolean)[]>> = {
  page: ['view', 'compare'],
  notation: ['blocks', 'stemma'],
  layout: LAYOUTS,
  scorer: SCORER_NAMES,
  tags: SWITCH,
  functions: SWITCH,
  orthogonal: SWITCH,
  tree: SWITCH,
  arcs: SWITCH,
  automatic: SWITCH,
};

function viewOf(settings: object): Share['view'] {
  const values = new Map(Object.entries(settings));
  return Object.fromEntries(
    Object.entries(VIEW).flatMap(([name, allowed]) =>
      allowed.includes(values.get(name)) ? [[name, values.get(name)]] : [],
    ),
  );
}

/** The other candidates go along only from Compare, as they make a link long. */
export async function shareLink(): Promise<string> {
  const whole = currentSentence();
  if (!whole) throw new Error('There is no sentence to share.');
  const view = viewOf(usePreferences.getState());
  const { candidates, chosen } = whole;
  const sentence =
    view.page === 'compare'
      ? whole
      : { ...whole, candidates: candidates.slice(chosen, chosen + 1), chosen: 0 };
  return new URL(`#${await documentStore.encodeShare({ sentence, view })}`, location.href).href;
}

/** Adds the sentence to the scratchpad. The link's view lasts for this visit and is not stored. */
export async function openSharedLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith('#share=')) return;
  // Otherwise each reload would add the sentence again.
  history.replaceState(null, '', pathname + search);
  const { sentence, view } = await documentStore.decodeShare(hash);
  await addToScratchpad(sentence);
  usePreferences.setState({ page: 'view', ...viewOf(view) });
  notify({ text: 'The shared sentence was added to your scratchpad.' });
}
