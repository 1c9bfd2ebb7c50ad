import { useState, type JSX } from 'react';
import { compact } from '../../base/compact.ts';
import { findComment, readComment, valueAmong } from '../../formats/conllu/comments.ts';
import { commit } from '../correct/commit.ts';
import { EditDialog } from '../correct/EditDialog.tsx';
import { infoOf } from '../state/document-store.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { TextField } from '../ui/Form.tsx';
import { moveSentence } from './order-commands.ts';
import { restated } from './reshape.ts';

export function DetailsDialog(): JSX.Element {
  const [sentence] = useState(() => currentSentence());
  const old = sentence?.comments ?? [];
  const [typedId, setId] = useState(sentence?.id ?? '');
  const [text, setText] = useState(old.join('\n'));
  const apply = (): string | undefined => {
    if (!sentence) return;
    // A line that is typed may have its “# ”, or not.
    const read = (line: string): string[] =>
      old.includes(line)
        ? [line]
        : line.trim()
          ? [line.startsWith('#') ? readComment(line) : line]
          : [];
    const comments = text === old.join('\n') ? old : text.split('\n').flatMap(read);
    if (findComment(comments, 'stemma') >= 0) return 'The key “stemma” is taken. Choose another.';
    const named = valueAmong(comments, 'sent_id');
    const id = (named !== valueAmong(old, 'sent_id') && named) || typedId.trim() || undefined;
    if (id !== sentence.id && /[\s/]/.test(id ?? ''))
      return 'An id cannot hold a space or a slash.';
    const changed = compact({ ...sentence, id, comments: restated(comments, 'sent_id', id) });
    commit(changed, 'Edited the id and comments');
  };
  return (
    <EditDialog
      title="Id and comments"
      foot="CoNLL-U has these above the words, a line each."
      apply={apply}
    >
      <TextField label="Id" autoFocus spellCheck={false} value={typedId} onText={setId} />
      <label className="field">
        <span>Comments</span>
        <textarea
          className="input"
          rows={6}
          dir="auto"
          placeholder="text_en = A translation"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
    </EditDialog>
  );
}

export function MoveDialog(): JSX.Element {
  const { document, index } = useWorkspace();
  const size = infoOf(document)?.size ?? 1;
  const [number, setNumber] = useState(String(index + 1));
  const apply = (): undefined =>
    void (Number(number) !== index + 1 && moveSentence(Number(number) - 1));
  return (
    <EditDialog
      title={`Move sentence ${index + 1}`}
      foot={`From 1 to ${size.toLocaleString('en')}.`}
      action="Move"
      apply={apply}
    >
      <TextField
        label="Its new number"
        type="number"
        min={1}
        max={size}
        required
        autoFocus
        value={number}
        onText={setNumber}
      />
    </EditDialog>
  );
}
