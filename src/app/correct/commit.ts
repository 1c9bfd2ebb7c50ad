// Every change to the current sentence passes through here, to be undoable, saved and announced.
import { carriedOver } from '../../document/carry.ts';
import { originalOf, withStructure, type Sentence } from '../../document/sentence.ts';
import { applyStep } from '../../edit/apply.ts';
import { describeStep } from '../../edit/describe.ts';
import { record as recordChange, redo, undo } from '../../edit/history.ts';
import type { Step } from '../../edit/step.ts';
import { newId, timestamp, type SentenceRecord } from '../../storage/records.ts';
import { structureKey } from '../../tds/canonical.ts';
import type { Block, Tds } from '../../tds/tds.ts';
import { saveChange } from '../state/journal.ts';
import { documentStore } from '../state/document-store.ts';
import { currentLabels } from '../state/labels.ts';
import { announce, notify } from '../state/notices.ts';
import { select, useSelection } from '../state/selection.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { spotOf } from '../view/walk.ts';

interface CommitOptions {
  /** A keystroke: it is not announced, and a run of them is undone as one. */
  readonly typed?: boolean;
  /** The structure of the chosen candidate, if that has changed. */
  readonly automatic?: Tds;
}

function store(next: Omit<SentenceRecord, 'revision'>, automatic?: Tds | null): void {
  const state = useWorkspace.getState();
  const { document, key, record: old } = state;
  if (document === null || key === null || !old) return;
  const record = { ...next, revision: newId() };
  saveChange({ document, key, record, seen: [old.revision] });
  useWorkspace.setState({
    record,
    automatic: automatic === undefined ? state.automatic : automatic,
  });
}

/** The last run of keystrokes: the record before it, and the revision that it has reached. */
let run: { start: SentenceRecord; label: string; revision?: string } | null = null;

export function commit(sentence: Sentence, label: string, options: CommitOptions = {}): void {
  const { record } = useWorkspace.getState();
  if (!record) return;
  const start = run?.label === label && run.revision === record.revision ? run.start : record;
  const history = recordChange(start.history, start.sentence, sentence, label, timestamp());
  store({ sentence, history }, options.automatic);
  if (options.typed) run = { start, label, revision: useWorkspace.getState().record?.revision };
  else announce(label);
}

export function edit(step: Step): boolean {
  const sentence = currentSentence();
  if (!sentence?.tds) return false;
  const result = applyStep(sentence.tds, step);
  if (!result.ok) {
    notify({ text: result.reason, tone: 'warning' });
    return false;
  }
  const word = useSelection.getState().selected?.word ?? null;
  commit(withStructure(sentence, result.tds), describeStep(sentence.tds, step, currentLabels()));
  const stays = word !== null && result.tds.words[word]?.block === result.focus;
  select(stays ? { block: result.focus, word } : spotOf(result.tds, result.focus));
  return true;
}

/** Undoes or redoes the sentence's own last change. */
export async function travel(way: 'done' | 'undone'): Promise<void> {
  const { record } = useWorkspace.getState();
  const [move, verb] = way === 'done' ? [undo, 'Undone'] : [redo, 'Redone'];
  const moved = record && move(record.history, record.sentence, timestamp());
  if (!moved) return;
  const { value: sentence, history, label } = moved;
  const word = useSelection.getState().selected?.word ?? null;
  const candidate = sentence.candidates.at(sentence.chosen);
  const same = candidate === record.sentence.candidates.at(record.sentence.chosen);
  store({ sentence, history }, same ? undefined : originalOf(sentence));
  announce(`${verb}: ${label}`);
  if (word !== null && sentence.tds?.words[word])
    select({ block: sentence.tds.words[word].block, word });
  if (same || !candidate) return;
  const automatic = await documentStore.structureOf(candidate);
  const now = currentSentence();
  if (now?.candidates.at(now.chosen) === candidate) useWorkspace.setState({ automatic });
}

function fingerprint(tds: Tds): string {
  const words = tds.words.map(({ form, tag, lemma, features, transferrer }) => [
    form,
    tag,
    lemma,
    features,
    transferrer,
  ]);
  return JSON.stringify([words, tds.blocks.map(({ degree }) => degree)]) + structureKey(tds);
}

/** Whether the structure is anything but its candidate's own. */
export function isCorrected(state = useWorkspace.getState()): boolean {
  const [sentence, { automatic }] = [currentSentence(state), state];
  if (!sentence?.tds || sentence.status === 'untouched') return false;
  if (!automatic || fingerprint(sentence.tds) !== fingerprint(carriedOver(sentence, automatic)))
    return true;
  // A structure may have been stored without functions.
  const differs = (block: Block, b: number): boolean =>
    block.function !== undefined && block.function !== automatic.blocks[b].function;
  return sentence.tds.blocks.some(differs);
}
