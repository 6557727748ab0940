import { on, whenParsed } from './events.js';
import { recall, remember } from './storage.js';

const KEY = 'skep-theme';
const TOGGLE = '.theme-toggle';

/** Follows the system's light or dark mode until the reader chooses one. */
export function watchTheme(): void {
  const { classList } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  let chosen: string | null = null;

  function apply(): void {
    const isDark = classList.toggle('dark', chosen ? chosen === 'dark' : system.matches);
    document.querySelector(TOGGLE)?.setAttribute('aria-pressed', String(isDark));
  }
  function load(): void {
    chosen = recall('localStorage', KEY) ?? chosen;
    apply();
  }

  load();
  whenParsed(apply);
  system.addEventListener('change', apply);
  // The choice may have been made in another tab, or on a later page before the reader came back.
  addEventListener('storage', load);
  addEventListener('pageshow', load);

  on('click', TOGGLE, () => {
    chosen = (chosen ? chosen === 'dark' : system.matches) ? 'light' : 'dark';
    remember('localStorage', KEY, chosen);
    if (!document.startViewTransition || matchMedia('(prefers-reduced-motion)').matches) apply();
    // A second click cuts the fade short, which is no error.
    else document.startViewTransition(apply).ready.catch(() => undefined);
  });
}
