import type { JSX } from 'react';
import { useDraft } from '../editor/draft.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { currentSentence, useWorkspace } from '../state/workspace.ts';
import { Select } from '../ui/Select.tsx';

/** Only English has two parsers, so beside a sentence in another language there is nothing to choose. */
export function ParserChoice(): JSX.Element | null {
  const parser = usePreferences((state) => state.parser);
  const language = useWorkspace((state) => currentSentence(state)?.language ?? 'en');
  const fresh = useDraft((state) => state.fresh);
  if (language !== 'en' && !fresh) return null;
  return (
    <Select
      inline
      label="Parser"
      value={parser}
      options={[
        ['treegram', 'Tree-gram'],
        ['nucleus', 'Nucleus'],
        ['both', 'Both'],
      ]}
      onChange={(chosen) => prefer({ parser: chosen })}
    />
  );
}
