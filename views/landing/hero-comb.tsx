import type { JSX } from 'preact';

/** How full each cell is, from 0 to 9. A dot is no cell, and every second row is set half a cell to the side. */
const COMB = [
  '...0010120',
  '..001253100',
  '..0127963100',
  '.0013898520',
  '00014689741',
  '.0135665961',
  '00265555731',
  '.1487558520',
  '00269873410',
  '.001452010',
  '...001000',
];

const WIDTH = 104;
const ROW_HEIGHT = 90;
const CELL =
  'M-6-52.5q6-3.5 12 0l36.5 21q6 3.5 6 10.5v42q0 7-6 10.5L6 52.5q-6 3.5-12 0l-36.5-21q-6-3.5-6-10.5v-42q0-7 6-10.5z';
const RINGS = [0, 1, 2];

const CELLS = COMB.flatMap((row, y) =>
  [...row].flatMap((fill, column) => {
    const x = column + (y % 2) / 2;
    const ring = Math.round(Math.hypot(x - 5.5, (y - 5) * 0.87)) % RINGS.length;
    return fill === '.' ? [] : [{ x: x * WIDTH, y: y * ROW_HEIGHT, ring, fill: Number(fill) }];
  }),
);

const FILLS = [...new Set(CELLS.map(({ fill }) => fill))].sort();

/**
 * Each ring is a picture of its own, so the pulse that runs outwards is three fades and no repainting. Its cells are
 * markers on unseen lines, one line for each fill. An element for each cell would be half of the first screen's.
 */
export function HeroComb({ id }: { id: string }): JSX.Element {
  const [cell = '', honey, wax, rim] = ['cell', 'honey', 'wax', 'rim'].map((name) => `${id}:${name}`);
  return (
    <div class="hero-comb" aria-hidden="true">
      {RINGS.map((ring) => (
        <svg viewBox="-60 -60 1260 1020" style={{ '--i': ring }}>
          {ring === 0 && (
            <defs>
              <linearGradient id={honey} x2=".6" y2="1">
                <stop stop-color="var(--accent-light)" />
                <stop offset=".45" stop-color="var(--accent)" />
                <stop offset="1" stop-color="var(--accent-dark)" />
              </linearGradient>
              <linearGradient id={wax} x2=".6" y2="1">
                <stop stop-color="var(--wax)" />
                <stop offset="1" stop-color="var(--deep-wax)" />
              </linearGradient>
              <linearGradient id={rim} x2=".6" y2="1">
                <stop stop-color="var(--rim)" />
                <stop offset="1" stop-color="var(--accent-dark)" stop-opacity=".5" />
              </linearGradient>
              {FILLS.map((fill) => (
                <marker id={cell + fill} overflow="visible" markerUnits="userSpaceOnUse">
                  <path
                    d={CELL}
                    fill={`url(#${fill > 7 ? honey : wax})`}
                    fill-opacity={Math.min(1, 1.25 * (fill / 9) ** 1.6).toFixed(2)}
                    stroke={`url(#${rim})`}
                    stroke-width="1.25"
                    stroke-opacity={(0.2 + (fill / 9) * 0.8).toFixed(2)}
                  />
                </marker>
              ))}
            </defs>
          )}
          {FILLS.map((fill) => {
            const points = CELLS.flatMap((each) => (each.ring === ring && each.fill === fill ? [each.x, each.y] : []));
            // A line's two ends get no marker.
            const line = `0 0 ${points.join(' ')} 0 0`;
            return points.length > 0 && <polyline points={line} fill="none" marker-mid={`url(#${cell + fill})`} />;
          })}
        </svg>
      ))}
    </div>
  );
}
