import type { ComponentChildren, JSX } from 'preact';
import { Timing } from '../live/timing.js';
import { SearchBox } from '../search/search-box.js';
import { useFrame } from './frame.js';

/** The top bar and the footer. Its children hold the page's one `Main`. */
export function Shell({ children }: { children: ComponentChildren }): JSX.Element {
  const { title, homeUrl, nav, footer, strings, search, showTiming } = useFrame();
  return (
    <>
      <header class="flex flex-wrap items-center gap-6 border-b border-line px-5 py-4">
        <a href={homeUrl} class="me-auto font-bold">
          {title}
        </a>
        <SearchBox {...search} />
        <nav aria-label={strings.mainNavigation} class="flex flex-wrap gap-4">
          {nav.map(({ label, href }) => (
            <a href={href}>{label}</a>
          ))}
        </nav>
      </header>
      {children}
      <footer class="border-t border-line px-5 py-8 text-sm text-comb">
        {footer.text ?? title}
        {showTiming && <Timing />}
      </footer>
    </>
  );
}

export function Main(props: { class?: string; children: ComponentChildren }): JSX.Element {
  return <main id={useFrame().mainId} {...props} />;
}
