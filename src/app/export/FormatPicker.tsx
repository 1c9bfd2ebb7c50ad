import type { JSX } from 'react';
import { DATA_FORMATS, IMAGE_FORMATS, useSettings, type Format } from './settings.ts';

const GROUPS = [
  ['Figure', IMAGE_FORMATS],
  ['Data', DATA_FORMATS],
] as const;

export function FormatPicker(): JSX.Element {
  const chosen = useSettings((state) => state.format);
  return (
    <div className="export-formats" role="radiogroup" aria-label="Format">
      {GROUPS.map(([title, formats]) => (
        <div key={title} className="field">
          <span>{title}</span>
          <div className="export-chips">
            {Object.entries(formats).map(([format, { name }]) => (
              <label key={format} className="button">
                <input
                  type="radio"
                  name="format"
                  checked={format === chosen}
                  onChange={() => useSettings.setState({ format: format as Format })}
                />
                {name}
              </label>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}
