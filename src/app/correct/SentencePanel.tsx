import { Check, Ellipsis, Flag, RotateCcw } from 'lucide-react';
import type { JSX } from 'react';
import type { Sentence } from '../../document/sentence.ts';
import { languageName } from '../../parse/language-names.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { CommandMenu } from '../commands/CommandMenu.tsx';
import { Keys } from '../commands/Keys.tsx';
import { SENTENCE_MENU } from '../documents/order-commands.ts';
import { StatusIcon } from '../documents/StatusIcon.tsx';
import { changeSentence } from '../parse/change-language.ts';
import { LanguageChoice } from '../parse/LanguageChoice.tsx';
import { prefer } from '../state/preferences.ts';
import { focusDiagram } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';
import { capitalised, counted } from '../ui/words.ts';
import { commit } from './commit.ts';
import { ACCEPT, FLAG, REVERT } from './sentence-commands.ts';

export function SentencePanel({ sentence }: { readonly sentence: Sentence }): JSX.Element {
  useWorkspace((state) => state.automatic);
  const key = useWorkspace((state) => state.key);
  const { id, status, candidates, chosen, comments, language = 'en' } = sentence;
  return (
    <section aria-label="Sentence">
      <div className="row">
        <h2 className="eyebrow grow clip">
          Sentence <bdi>{id}</bdi>
        </h2>
        <span className="row status small" data-status={status}>
          <span aria-hidden>
            <StatusIcon status={status} />
          </span>
          {status}
        </span>
      </div>
      {candidates.at(chosen)?.parser === 'fallback' && (
        <p className="note warning">No full parse was found. This structure is a fallback.</p>
      )}
      {candidates.length > 1 && (
        <p className="small">
          Candidate {chosen + 1} of {candidates.length}.{' '}
          <button className="link" onClick={() => prefer({ page: 'compare' })}>
            Compare {counted(candidates.length, 'candidate')}
          </button>
        </p>
      )}
      <div className="row">
        <CommandButton command={ACCEPT} icon={Check} className="accept">
          Accept <Keys command={ACCEPT} />
        </CommandButton>
        <CommandButton command={FLAG} icon={Flag} aria-pressed={status === 'flagged'} />
        <CommandButton command={REVERT} icon={RotateCcw} />
        <CommandMenu label="Sentence actions" className="button icon" groups={SENTENCE_MENU}>
          <Ellipsis aria-hidden />
        </CommandMenu>
      </div>
      {sentence.tds && (
        <div className="row wrap">
          <span className="small language-name">{capitalised(languageName(language))}</span>
          <LanguageChoice label="Language" value={language} onChange={changeSentence} />
        </div>
      )}
      {/* Typing must not go on into a sentence that has taken this one's place. */}
      <Comment key={key} sentence={sentence} />
      {comments.length > 0 && <p className="muted small source-comments">{comments.join('\n')}</p>}
    </section>
  );
}

function Comment({ sentence }: { readonly sentence: Sentence }): JSX.Element {
  const write = (note: string): void =>
    commit({ ...sentence, note }, 'Changed the comment', { typed: true });
  return (
    <textarea
      id="comment"
      className="input"
      rows={1}
      dir="auto"
      aria-label="Comment"
      placeholder="Comment"
      value={sentence.note}
      onChange={(event) => write(event.target.value)}
      onKeyDown={(event) => event.key === 'Escape' && focusDiagram()}
    />
  );
}
