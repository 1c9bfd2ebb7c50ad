import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { diagnosticCount, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { useEffect, useRef, type JSX } from 'react';
import type { Problem } from '../../document/problem.ts';
import { openText } from '../input/import.ts';
import { parseDraft } from '../parse/parse-draft.ts';
import { attempt } from '../state/notices.ts';
import { focusDiagram } from '../state/selection.ts';
import { currentSentence } from '../state/workspace.ts';
import { discardDraft, repair, type, useDraft } from './draft.ts';
import { LOOK } from './look.ts';
import { offsetOf, problemsOf } from './problems.ts';

/** A paste over everything is new input, and must not overwrite the sentence that happens to be open. */
function pasteOverAll(event: ClipboardEvent, { state }: EditorView): boolean {
  const { from, to } = state.selection.main;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (from > 0 || to < state.doc.length || text.trim() === '') return false;
  // It may be the mended tree, or a sentence to be parsed for this very document.
  if (currentSentence()?.problem) return false;
  discardDraft();
  void attempt(() => openText(text));
  return true;
}

/** Chromium would carry the replaced text's colour over with an inline style, which is forbidden. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), {
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
}

function parseOnEnter(): boolean {
  const prose = useDraft.getState().typed?.kind === 'prose';
  if (prose) void attempt(parseDraft);
  return prose;
}

function leave(): boolean {
  focusDiagram();
  return true;
}

const EXTENSIONS: Extension = [
  lineNumbers(),
  history(),
  bracketMatching({ maxScanDistance: 100_000 }),
  keymap.of([
    { key: 'Enter', run: parseOnEnter },
    { key: 'Escape', run: leave },
    ...defaultKeymap,
    ...historyKeymap,
  ]),
  placeholder('This sentence has no tree. One that you type here becomes its analysis.'),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({
    'aria-label': 'Brackets of this sentence',
    tabindex: '0',
  }),
  EditorView.domEventHandlers({
    paste: pasteOverAll,
    beforeinput: typeOverSelection,
    // Left to the page, which opens dropped files.
    drop: (event) => event.dataTransfer?.types.includes('Files'),
  }),
  EditorView.updateListener.of(({ docChanged, state }) => {
    if (docChanged) void attempt(() => type(state.doc.toString()));
  }),
  LOOK,
];

function diagnosticOf(problem: Problem, text: string): Diagnostic {
  const from = Math.max(0, Math.min(offsetOf(text, problem), text.length - 1));
  const apply = (): void => void attempt(() => repair(problem));
  return {
    from,
    to: Math.min(text.length, from + 1),
    severity: 'error',
    message: problem.cause,
    actions: problem.repair && [{ name: problem.repair.description, apply }],
  };
}

export default function BracketEditor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return;
    // In a shadow root CodeMirror adopts its styles, and needs no inline style, which is forbidden.
    const root = host.current.shadowRoot ?? host.current.attachShadow({ mode: 'open' });
    const view = new EditorView({ root, parent: root });
    let shown: ReturnType<typeof useDraft.getState> | undefined;
    let frame = 0;
    const show = (): void => {
      const [before, now] = [shown, (shown = useDraft.getState())];
      if (now.loaded !== before?.loaded) {
        view.setState(EditorState.create({ doc: now.text, extensions: EXTENSIONS }));
      } else if (now.typed === before.typed) return;
      const diagnostics = problemsOf(now.typed).map((problem) => diagnosticOf(problem, now.text));
      if (diagnostics.length > 0 || diagnosticCount(view.state) > 0)
        view.dispatch(setDiagnostics(view.state, diagnostics));
    };
    show();
    const stop = useDraft.subscribe(() => {
      cancelAnimationFrame(frame);
      // Unless the user is in the editor, the diagram is painted first.
      if (view.hasFocus) show();
      else frame = requestAnimationFrame(() => (frame = requestAnimationFrame(show)));
    });
    return () => {
      stop();
      cancelAnimationFrame(frame);
      view.destroy();
    };
  }, []);
  return <div ref={host} className="editor-text" />;
}
