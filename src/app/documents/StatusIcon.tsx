import { Check, Flag, Pencil } from 'lucide-react';
import type { JSX } from 'react';
import type { Status } from '../../document/sentence.ts';

const ICONS = { untouched: null, edited: Pencil, accepted: Check, flagged: Flag };

export function StatusIcon({ status }: { readonly status: Status }): JSX.Element | null {
  const Icon = ICONS[status];
  return Icon && <Icon data-status={status} role="img" aria-label={status} />;
}
