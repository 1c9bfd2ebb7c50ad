import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, JSX } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  readonly look?: 'primary' | 'quiet' | 'danger';
  readonly icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  readonly label?: string;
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
    >
      {Icon && <Icon aria-hidden />}
      {rest.children}
    </button>
  );
}
