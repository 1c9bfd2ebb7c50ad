import type { Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';

const syntax = Decoration.mark({ class: 'cm-syntax' });

/** Brackets and labels recede, so that the words can be read. */
const marker = new MatchDecorator({ regexp: /[([][^\s()[\]]*|[)\]]+/g, decoration: syntax });

const recede = ViewPlugin.define(
  (view) => ({
    marks: marker.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = marker.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

export const LOOK: Extension = [
  recede,
  EditorView.theme({
    '&': { height: '100%', fontSize: '13px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
    '.cm-content': { padding: '4px 0 10px', caretColor: 'var(--ink)' },
    '.cm-gutters': { background: 'none', border: 'none', color: 'var(--muted)', fontSize: '11px' },
    '.cm-lineNumbers .cm-gutterElement': { minWidth: '30px', lineHeight: '20px' },
    '.cm-placeholder': { color: 'var(--muted)' },
    '.cm-syntax': { color: 'var(--accent)' },
    '&.cm-focused .cm-matchingBracket': { background: 'var(--wash)', outline: '1px solid' },
    '.cm-lintRange-error': {
      backgroundImage: 'none',
      background: 'var(--bad-wash)',
      borderBottom: '2px solid var(--bad)',
    },
    '.cm-tooltip': { background: 'var(--raised)', border: '1px solid var(--line-strong)' },
  }),
];
