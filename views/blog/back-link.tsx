import type { JSX } from 'preact';
import type { PageLink } from '../layout/frame.js';

/** Above a title: the way to the blog's index. */
export function BackLink({ label, href }: PageLink): JSX.Element {
  return (
    <a
      href={href}
      class="mb-5 inline-flex items-center gap-1.5 text-sm font-medium text-honey-text hover:underline print:hidden"
    >
      <Arrow points="back" />
      {label}
    </a>
  );
}

export function Arrow({ points }: { points: 'back' | 'on' }): JSX.Element {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true" class="post-icon rtl:-scale-x-100">
      <path d={points === 'back' ? 'M13 8H3m4-4L3 8l4 4' : 'M3 8h10M9 4l4 4-4 4'} />
    </svg>
  );
}
