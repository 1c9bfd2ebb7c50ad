import { lazy, type JSX } from 'react';
import { Deferred } from '../ui/Deferred.tsx';
import type { MenuProps } from './MenuButton.tsx';

const MenuButton = lazy(() => import('./MenuButton.tsx'));

/** A button that opens a menu of commands. Its likeness holds its place while React Aria loads. */
export function CommandMenu({ className = 'button quiet icon', ...rest }: MenuProps): JSX.Element {
  return (
    <Deferred fallback={<span className={className}>{rest.children}</span>}>
      <MenuButton className={className} {...rest} />
    </Deferred>
  );
}
