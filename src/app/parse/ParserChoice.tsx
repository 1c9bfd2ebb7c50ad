import type { JSX } from 'react';
import { prefer, usePreferences } from '../state/preferences.ts';
import { Select } from '../ui/Select.tsx';

export function ParserChoice(): JSX.Element {
  return (
    <Select
      inline
      label="Parser"
      value={usePreferences((state) => state.parser)}
      options={[
        ['treegram', 'Tree-gram'],
        ['nucleus', 'Nucleus'],
        ['both', 'Both'],
      ]}
      onChange={(parser) => prefer({ parser })}
    />
  );
}
