// What stands in the bracket editor, and how it reaches the current sentence.
import { create } from 'zustand';
import { carriedOver, sameLeaves } from '../../document/carry.ts';
import type { Problem } from '../../document/problem.ts';
import type { Sentence } from '../../document/sentence.ts';
import type { Tds } from '../../tds/tds.ts';
import { readBrackets } from '../../tree/brackets.ts';
import { indentBrackets } from '../../tree/indent.ts';
import type { Typed } from '../../worker/import-calls.ts';
import { commit, isCorrected } from '../correct/commit.ts';
import { confirmPick } from '../correct/pick.ts';
import { addSentence } from '../documents/documents.ts';
import { openText } from '../input/import.ts';
import { setTaken } from '../input/reading.ts';
import { documentStore } from '../state/document-store.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { attempt } from '../state/notices.ts';
import { usePreferences } from '../state/preferences.ts';
import { select } from '../state/selection.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { offsetOf, problemsOf } from './problems.ts';

interface EditorText {
  readonly text: string;
  /** Rises when the text is replaced from outside the editor. */
  readonly loaded: number;
  /** What the text was read as, while that is not yet the current sentence. */
  readonly typed: Typed | null;
}

export const useDraft = create<EditorText>(() => ({
  text: '',
  loaded: 0,
  typed: null,
}));

const WIDTH = 96;
const UNAPPLIED = 'stemma.draft.1';

/** The editor is changing the sentence itself, so its text must not be loaded anew. */
let applying = false;

function sourceOf(sentence: Sentence | null): string {
  const tree = sentence?.candidates.at(sentence.chosen)?.tree;
  if (tree !== undefined) return indentBrackets(readBrackets(tree), WIDTH);
  return sentence?.problem?.text ?? '';
}

function draftKey(): string {
  const { document, key } = useWorkspace.getState();
  return `${UNAPPLIED}.${document}.${key ?? 0}`;
}

function load(): void {
  const sentence = currentSentence();
  const unapplied = readLocal<string>(draftKey());
  const text = unapplied ?? sourceOf(sentence);
  useDraft.setState(({ loaded }) => ({ text, loaded: loaded + 1, typed: null }));
  if (unapplied === null && !sentence?.problem) return;
  usePreferences.setState({ editor: true });
  void attempt(() => read(text));
}

/** The structure that the text would give, while the user is asked whether to take it. */
export function previewOf({ typed }: EditorText): Tds | null {
  return typed?.kind === 'sentence' ? typed.sentence.tds : null;
}

/** While View shows a preview, no key may change the sentence behind it. */
export function hidesSentence(draft = useDraft.getState()): boolean {
  return previewOf(draft) !== null;
}

/** Whether the text is anything but the current sentence's own. */
export function isChanged(): boolean {
  return readLocal(draftKey()) !== null;
}

useDraft.subscribe((now, before) => {
  if (!hidesSentence(now) || hidesSentence(before)) return;
  confirmPick(null);
  select(null);
});

useWorkspace.subscribe((now, before) => {
  const [is, was] = [currentSentence(now), currentSentence(before)];
  if (!applying && (now.visit !== before.visit || sourceKey(is) !== sourceKey(was))) load();
});

function sourceKey(sentence: Sentence | null): string | undefined {
  return sentence?.candidates.at(sentence.chosen)?.tree ?? sentence?.problem?.text;
}

export function discardDraft(): void {
  writeLocal(draftKey(), null);
  load();
}

/** Opens the text as if it had been pasted. It is forgotten only once that has worked. */
export async function openDraft(): Promise<void> {
  const [key, { text }] = [draftKey(), useDraft.getState()];
  if (!(await openText(text, 'Typed text')) || readLocal(key) !== text) return;
  if (key === draftKey()) discardDraft();
  else writeLocal(key, null);
}

/**
 * Reads the text, unless the editor moves on meanwhile. `take` runs before the page is drawn
 * again, so that a tree which is taken at once never shows as a preview.
 */
async function read(text: string, take?: (typed: Typed) => Promise<void>): Promise<void> {
  const { loaded } = useDraft.getState();
  const typed = text.trim() === '' ? null : await documentStore.readTyped(text);
  const now = useDraft.getState();
  if (now.text !== text || now.loaded !== loaded) return;
  useDraft.setState({ typed });
  if (typed) await take?.(typed);
}

export async function type(text: string): Promise<void> {
  useDraft.setState({ text });
  writeLocal(draftKey(), text.trim() === '' ? null : text);
  await read(text, async (typed) => {
    if (typed.kind !== 'sentence' || problemsOf(typed).length > 0) return;
    await offer(typed.sentence);
    const { document, index } = useWorkspace.getState();
    if (document && typed.reading.notes.length > 0)
      setTaken({ document, index, count: 1, problems: 0, readings: [typed.reading] });
  });
}

/** Takes a new analysis of the draft at once if nothing is lost by that; otherwise the user is asked. */
export async function offer(sentence: Sentence): Promise<void> {
  const current = currentSentence();
  const tree = sentence.candidates.length === 1 && sourceKey(sentence);
  if (tree && tree === sourceKey(current)) settle();
  else if (current && lossOf(current) === null) replaceWith(sentence);
}

/** What replacing the sentence's analysis would discard. */
export function lossOf(sentence: Sentence): 'corrections' | 'candidates' | 'columns' | null {
  if (sentence.status === 'accepted' || isCorrected(useWorkspace.getState())) return 'corrections';
  if (hasOwnList(sentence)) return 'candidates';
  return sentence.tds?.words.every(({ source }) => source) ? 'columns' : null;
}

/** Whether it has a list from the user's input, which unlike a parser's cannot be made again. */
function hasOwnList({ candidates }: Sentence): boolean {
  return candidates.filter(({ parser }) => !parser).length > 1;
}

function settle(): void {
  writeLocal(draftKey(), null);
  useDraft.setState({ typed: null });
}

export async function addDraft(sentence: Sentence): Promise<void> {
  const { document } = useWorkspace.getState();
  if (document === null) return;
  const key = draftKey();
  await addSentence(document, sentence);
  writeLocal(key, null);
}

export function replaceWith(typed: Sentence): void {
  const { record, automatic } = useWorkspace.getState();
  if (!record || !typed.tds) return;
  const { id, comments, note, status, candidates } = record.sentence;
  // Lists for the same words are worth keeping. Corrected tokens are not the candidates' words.
  const sameWords = automatic !== null && sameLeaves(automatic.words, typed.tds.words);
  const language = typed.language ?? (sameWords ? record.sentence.language : undefined);
  const [ownList, parsedAnew] = [hasOwnList(record.sentence), !!typed.candidates.at(0)?.parser];
  const kept = candidates.filter(
    ({ parser, dependencies }) => sameWords && (parser ? !parsedAnew : ownList || dependencies),
  );
  const sentence: Sentence = {
    ...(id !== undefined && { id }),
    ...(language !== undefined && { language }),
    comments,
    candidates: [...kept, ...typed.candidates],
    chosen: kept.length + typed.chosen,
    tds: carriedOver(record.sentence, typed.tds),
    status: status === 'flagged' ? status : 'edited',
    note,
  };
  applying = true;
  commit(sentence, 'Edited the brackets', { typed: true, automatic: typed.tds });
  applying = false;
  settle();
}

export async function repair({ repair: mend }: Problem): Promise<void> {
  if (!mend) return;
  const { text, loaded } = useDraft.getState();
  const at = offsetOf(text, mend);
  const mended = text.slice(0, at) + mend.insert + text.slice(at + mend.remove);
  useDraft.setState({ text: mended, loaded: loaded + 1 });
  await type(mended);
}
