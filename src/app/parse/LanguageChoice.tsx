import type { JSX } from 'react';
import { LANGUAGE_CODES, languageName } from '../../parse/language-names.ts';
import { Button } from '../ui/Button.tsx';
import './language.css';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (code: string) => Promise<void>;
}

export function LanguageChoice({ label, value, onChange }: Props): JSX.Element {
  return (
    <div className="languages row" role="group" aria-label={label}>
      {LANGUAGE_CODES.map((code) => (
        <Button
          key={code}
          look="quiet"
          label={languageName(code)}
          aria-pressed={code === value}
          onClick={() => onChange(code)}
        >
          {code}
        </Button>
      ))}
    </div>
  );
}
