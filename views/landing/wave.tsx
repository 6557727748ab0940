import type { JSX } from 'preact';

const COLUMNS = 44;
const ROWS = 6;
const WIDTH = 28;
const ROW_HEIGHT = 24;
const WHOLE = 'l14.5 8v17l-14.5 8-14.5-8v-17z';
const LOOSE = 'm0 2.5l12 7v14l-12 7-12-7v-14z';

/** Each cell with its height above a line that rises and falls. The jitter keeps the loose ones from forming rows. */
const CELLS = Array.from({ length: ROWS * (COLUMNS + 1) }, (_, index) => {
  const row = Math.floor(index / (COLUMNS + 1));
  const x = (index % (COLUMNS + 1)) + (row % 2) / 2;
  const turn = (2 * Math.PI * x) / COLUMNS;
  const height = 3.4 + Math.sin(turn) * 1.1 + Math.sin(4 * turn) * 0.45 - row;
  return {
    start: `M${x * WIDTH} ${row * ROW_HEIGHT}`,
    height,
    jitter: (((x % COLUMNS) * 14 + row * 3) ** 2 % 11) / 11,
  };
});

function outline(shape: string, isIncluded: (cell: (typeof CELLS)[number]) => boolean): string {
  return CELLS.flatMap((cell) => (isIncluded(cell) ? cell.start + shape : [])).join('');
}

const SOLID = outline(WHOLE, ({ height }) => height <= 0);
const PALE = outline(LOOSE, ({ height, jitter }) => height > 0 && height < 0.9 + jitter * 1.4);
const FULL = outline(LOOSE, ({ height, jitter }) => height > 0 && height < 1 && jitter > 0.6);

/** The two edges of a band of colour, where it breaks up into honeycomb. */
export function Waves({ id }: { id: string }): JSX.Element {
  const edge = <rect width="100%" height="100%" fill={`url(#${id}:wave)`} />;
  return (
    <>
      <svg class="wave" aria-hidden="true">
        <pattern id={`${id}:wave`} width={COLUMNS * WIDTH} height={ROWS * ROW_HEIGHT} patternUnits="userSpaceOnUse">
          <path d={SOLID} />
          <path d={PALE} class="wave-pale" />
          <path d={FULL} class="wave-full" />
        </pattern>
        {edge}
      </svg>
      <svg class="wave" aria-hidden="true">
        {edge}
      </svg>
    </>
  );
}
