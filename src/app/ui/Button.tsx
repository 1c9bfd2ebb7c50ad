import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, JSX } from 'react';
import { attempt } from '../state/notices.ts';

interface ButtonProps extends ComponentProps<'button'> {
  readonly look?: 'primary' | 'quiet' | 'danger';
  readonly icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  readonly label?: string;
  /** If it fails, the user is told why. */
  readonly onClick?: () => unknown;
}

export function Button({ look, icon: Icon, label, className, ...rest }: ButtonProps): JSX.Element {
  const classes = ['button', look, rest.children === undefined && 'icon', className];
  return (
    <button
      type="button"
      className={classes.filter(Boolean).join(' ')}
      aria-label={label}
      title={label}
      {...rest}
      onClick={() => attempt(() => rest.onClick?.())}
    >
      {Icon && <Icon aria-hidden />}
      {rest.children}
    </button>
  );
}
