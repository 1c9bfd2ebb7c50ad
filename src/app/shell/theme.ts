import { usePreferences } from '../state/preferences.ts';

/** Keeps `data-theme` on the root in step with the user's choice and the system's. */
export function followTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const { theme } = usePreferences.getState();
    const shown = theme === 'system' ? (system.matches ? 'dark' : 'light') : theme;
    const { dataset } = document.documentElement;
    if (dataset.theme !== shown) dataset.theme = shown;
  };
  apply();
  system.addEventListener('change', apply);
  usePreferences.subscribe(apply);
}
