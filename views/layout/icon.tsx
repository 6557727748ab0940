import type { JSX } from 'preact';

const PATHS = {
  sun: 'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4 19 5',
  moon: 'M20.5 14A8.7 8.7 0 1 1 10 3.5 7.7 7.7 0 0 0 20.5 14',
  menu: 'M3 6h18M3 12h18M3 18h18',
  close: 'M5 5l14 14M19 5 5 19',
  globe: 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0H3m9-9c-5 5-5 13 0 18 5-5 5-13 0-18',
  outward: 'M6 18 18 6M8 6h10v10',
  back: 'M20 12H4m6-6-6 6 6 6',
  forward: 'M4 12h16m-6-6 6 6-6 6',
  pencil: 'm4 20 1-5L16 4l4 4L9 19zm9-13 4 4',
  list: 'M4 6h16M4 12h10M4 18h13',
};
const DIRECTED = new Set(['outward', 'back', 'forward', 'list']);

/** A decoration: whatever holds it needs a name of its own. */
export function Icon({ name, class: extra }: { name: keyof typeof PATHS; class?: string }): JSX.Element {
  const classes = ['icon', DIRECTED.has(name) && 'icon-mirrored', extra].filter(Boolean).join(' ');
  return (
    <svg class={classes} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
