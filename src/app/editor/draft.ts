// What stands in the bracket editor, and how it reaches the current sentence.
import { create } from 'zustand';
import type { Problem } from '../../document/problem.ts';
import type { Sentence } from '../../document/sentence.ts';
import { sentenceText } from '../../tds/tds.ts';
import { readBrackets } from '../../tree/brackets.ts';
import { indentBrackets } from '../../tree/indent.ts';
import type { Typed } from '../../worker/import-calls.ts';
import { commit, isCorrected } from '../correct/commit.ts';
import { addSentence } from '../documents/documents.ts';
import { setTaken } from '../input/reading.ts';
import { library } from '../state/library.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { attempt } from '../state/notices.ts';
import { prefer } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';

interface Draft {
  readonly text: string;
  /** Rises when the text is replaced from outside the editor. */
  readonly loaded: number;
  /** The text is for a sentence that does not exist yet. */
  readonly fresh: boolean;
  /** What the text was read as, while that is not yet the current sentence. */
  readonly typed: Typed | null;
}

export const useDraft = create<Draft>(() => ({ text: '', loaded: 0, fresh: false, typed: null }));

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
  const { document, index } = useWorkspace.getState();
  return `${UNAPPLIED}.${document}.${useDraft.getState().fresh ? 'new' : index}`;
}

function load(fresh: boolean): void {
  useDraft.setState({ fresh });
  const sentence = fresh ? null : currentSentence();
  const unapplied = readLocal<string>(draftKey());
  const text = unapplied ?? sourceOf(sentence);
  useDraft.setState(({ loaded }) => ({ text, loaded: loaded + 1, typed: null }));
  if (unapplied !== null || sentence?.problem) void attempt(() => read(text));
}

useWorkspace.subscribe((now, before) => {
  const [is, was] = [currentSentence(now), currentSentence(before)];
  const moved = now.visit !== before.visit;
  if (!applying && (moved || sourceKey(is) !== sourceKey(was))) load(is === null);
});

function sourceKey(sentence: Sentence | null): string | undefined {
  return sentence?.candidates.at(sentence.chosen)?.tree ?? sentence?.problem?.text;
}

export function startSentence(): void {
  prefer({ page: 'view', editor: true });
  load(true);
}

export function discardDraft(): void {
  writeLocal(draftKey(), null);
  load(currentSentence() === null);
}

/** Null if the editor has moved on meanwhile. */
async function read(text: string): Promise<Typed | null> {
  const { loaded } = useDraft.getState();
  const typed = text.trim() === '' ? null : await library.readTyped(text);
  const now = useDraft.getState();
  if (now.text !== text || now.loaded !== loaded) return null;
  useDraft.setState({ typed });
  return typed;
}

export async function type(text: string): Promise<void> {
  useDraft.setState({ text });
  writeLocal(draftKey(), text.trim() === '' ? null : text);
  const typed = await read(text);
  if (typed?.kind !== 'sentence' || problemsOf(typed).length > 0) return;
  const { document, index } = useWorkspace.getState();
  const { reading } = typed;
  if (document && reading.notes.length > 0)
    setTaken({ document, index, count: 1, problems: 0, readings: [reading] });
  await offer(typed.sentence);
}

/** Takes a new analysis of the draft at once if nothing is lost by that; otherwise the user is asked. */
export async function offer(sentence: Sentence): Promise<void> {
  const current = currentSentence();
  if (useDraft.getState().fresh) await addDraft(sentence);
  else if (sentence.candidates.length === 1 && sourceKey(sentence) === sourceKey(current)) settle();
  else if (current && lossOf(current) === null) replaceWith(sentence);
}

/** What replacing the sentence's analysis would discard. */
export function lossOf(sentence: Sentence): 'corrections' | 'candidates' | null {
  if (sentence.status === 'accepted' || isCorrected(useWorkspace.getState())) return 'corrections';
  return sentence.candidates.filter(({ parser }) => !parser).length > 1 ? 'candidates' : null;
}

function settle(): void {
  writeLocal(draftKey(), null);
  useDraft.setState({ typed: null, fresh: false });
}

export async function addDraft(sentence: Sentence): Promise<void> {
  const { document } = useWorkspace.getState();
  if (document === null || applying) return;
  const { text } = useDraft.getState();
  writeLocal(draftKey(), null);
  applying = true;
  await addSentence(document, sentence).finally(() => (applying = false));
  writeLocal(draftKey(), null);
  settle();
  // Keys pressed while the sentence was being added.
  if (useDraft.getState().text !== text) await type(useDraft.getState().text);
}

export function replaceWith(typed: Sentence): void {
  const { record } = useWorkspace.getState();
  if (!record || !typed.tds) return;
  const { id, comments, note, status, candidates, tds } = record.sentence;
  // A list of candidates for the same words is worth keeping: the typed tree joins it.
  const sameWords = tds !== null && sentenceText(tds) === sentenceText(typed.tds);
  const kept = sameWords && candidates.length > 1 && !typed.candidates[0]?.parser ? candidates : [];
  const sentence: Sentence = {
    ...(id !== undefined && { id }),
    comments,
    candidates: [...kept, ...typed.candidates],
    chosen: kept.length + typed.chosen,
    tds: typed.tds,
    status: status === 'flagged' ? status : 'edited',
    note,
  };
  applying = true;
  commit(sentence, 'Edited the brackets', { typed: true, automatic: typed.tds });
  applying = false;
  settle();
}

export function problemsOf(typed: Typed | null): readonly Problem[] {
  if (typed?.kind === 'several') return typed.problems;
  if (typed?.kind !== 'sentence') return [];
  return typed.sentence.problem ? [typed.sentence.problem] : (typed.reading.badCandidates ?? []);
}

/** Where a line and column, counted from 1, lie in a text. */
export function offsetOf(text: string, place: { line: number; column: number }): number {
  let offset = 0;
  for (const line of text.split('\n', place.line - 1)) offset += line.length + 1;
  return Math.min(text.length, offset + place.column - 1);
}

export async function repair({ repair: mend }: Problem): Promise<void> {
  if (!mend) return;
  const { text, loaded } = useDraft.getState();
  const at = offsetOf(text, mend);
  const mended = text.slice(0, at) + mend.insert + text.slice(at + mend.remove);
  useDraft.setState({ text: mended, loaded: loaded + 1 });
  await type(mended);
}
