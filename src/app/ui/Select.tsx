import type { JSX } from 'react';

type Option<T extends string> = readonly [value: T, text: string];

interface SelectProps<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly Option<T>[];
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

interface YesOrNoProps {
  readonly label: string;
  readonly value: boolean | undefined;
  readonly no: Option<string>;
  readonly yes: Option<string>;
  readonly onChange: (value: boolean) => void;
}

export function YesOrNo({ label, value, no, yes, onChange }: YesOrNoProps): JSX.Element {
  return (
    <Select
      label={label}
      value={value ? yes[0] : no[0]}
      options={[no, yes]}
      onChange={(chosen) => onChange(chosen === yes[0])}
    />
  );
}
