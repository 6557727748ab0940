import type { JSX } from 'preact';
import { useFrame, type PageLink } from '../layout/frame.js';

export interface Neighbours {
  previous: PageLink | undefined;
  next: PageLink | undefined;
  /** In place of "Previous" and "Next". */
  captions?: [previous: string, next: string];
}

export function Pagination({ previous, next, captions }: Neighbours): JSX.Element | null {
  const { strings } = useFrame();
  const [before, after] = captions ?? [strings.previous, strings.next];
  if (!previous && !next) return null;
  return (
    <nav aria-label={strings.pagination} class="mt-12 grid gap-4 sm:grid-cols-2 print:hidden">
      {previous && (
        <a rel="prev" href={previous.href}>
          {before}: {previous.label}
        </a>
      )}
      {next && (
        <a rel="next" href={next.href}>
          {after}: {next.label}
        </a>
      )}
    </nav>
  );
}
