import { on } from './events.js';

/** Long enough that a pointer on its way across the sidebar fetches nothing. */
const DWELL_MS = 60;

/** Fetches a page of this site when the reader points at its link, or focuses it. */
export function prefetchOnHover(): void {
  const fetched = new Set([location.pathname]);

  function consider(link: HTMLElement): void {
    const { origin, pathname } = link as HTMLAnchorElement;
    // Any other address is a file's, which may be large.
    if (origin !== location.origin || !/(\/[^./]*|\.html)$/.test(pathname)) return;
    setTimeout(() => {
      const { connection } = navigator as { connection?: { saveData: boolean } };
      if (connection?.saveData || fetched.has(pathname) || !link.matches(':hover, :focus')) return;
      fetched.add(pathname);
      document.head.append(Object.assign(document.createElement('link'), { rel: 'prefetch', href: origin + pathname }));
    }, DWELL_MS);
  }
  on('pointerover', 'a[href]', consider);
  on('focusin', 'a[href]', consider);
}
