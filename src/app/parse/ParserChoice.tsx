import type { JSX } from 'react';
import { prefer, usePreferences } from '../state/preferences.ts';
import { Select } from '../ui/Select.tsx';

/** Only English has two parsers. */
export function ParserChoice(): JSX.Element {
  const parser = usePreferences((state) => state.parser);
  return (
    <Select
      inline
      label="English parser"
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
