import type { JSX } from 'react';

interface SelectProps<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly onChange: (value: T) => void;
  readonly inline?: boolean;
}

export function Select<T extends string>(props: SelectProps<T>): JSX.Element {
  const { label, value, options, onChange, inline } = props;
  return (
    <label className={inline ? 'field inline' : 'field'}>
      <span>{label}</span>
      <select
        className="input"
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.target.value as T)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
