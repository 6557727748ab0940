import { fileURLToPath } from 'node:url';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import sharp, { type OutputInfo } from 'sharp';
import { BEYOND_OWN_FONTS } from './own-fonts.js';

export interface Style {
  face: 'title' | 'text';
  colour: string;
  /** To try, from the largest. At the last, the text is cut short instead. */
  sizes: number[];
  width: number;
  height: number;
}

/** Text in pixels, cropped to its ink. */
export interface Lettering {
  data: Buffer;
  info: OutputInfo;
}

/** sharp cannot read WOFF2, and a slim container has no fonts, so cards bring their own. See fonts/README.md. */
const FAMILIES = { title: 'Skep Title', text: 'Skep Text' };
const FONTS = new URL('../../../../fonts/', import.meta.url);
const EMOJI = /\p{Emoji_Presentation}|\p{Extended_Pictographic}\uFE0F|[\uFE0F\u20E3\u200D]/gu;
const MOST_LETTERS = 240;

const GRAPHEMES = new Intl.Segmenter('en');
const drawableByCharacter = new Map<string, Promise<boolean>>();

/** A text as a card can show it: on one line, without emoji, and empty if this machine has no font for its script. */
export async function legible(typed: string): Promise<string> {
  const plain = typed.normalize('NFC').replace(EMOJI, '').replace(/\s/g, ' ');
  const text = plain
    .replace(/[\p{Cc}\p{Cs}\p{Co}\p{Cn}]/gu, '')
    .replace(/ +/g, ' ')
    .trim();
  const letters = [...text].slice(0, MOST_LETTERS);
  const foreign = [...new Set(letters)].filter(
    (letter) => BEYOND_OWN_FONTS.test(letter) && !/[\p{M}\p{Cf}]/u.test(letter),
  );
  const missing = new Set<string>();
  for (const letter of foreign) if (!(await isDrawable(letter))) missing.add(letter);
  // A sign can be done without. A word with holes in it cannot.
  if ([...missing].some((letter) => /[\p{L}\p{N}]/u.test(letter))) return '';
  const shown = letters.filter((letter) => !missing.has(letter)).join('');
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(shown) ? shown.trim() : '';
}

function isDrawable(character: string): Promise<boolean> {
  const known = drawableByCharacter.get(character) ?? differsFromBox(character);
  drawableByCharacter.set(character, known);
  return known;
}

/** Pango draws what no font has as a box with a number in it. The top of one such box is like that of any other. */
async function differsFromBox(character: string): Promise<boolean> {
  const topOf = async (text: string): Promise<string> => {
    const { data, info } = await draw(text, { face: 'text', colour: '#fff', width: 200 }, 40);
    return `${info.width} ${info.height} ${data.toString('hex', 0, 3 * info.width * info.channels)}`;
  };
  const unassigned = character.length > 1 ? '\u{EFFFD}' : '\u0378';
  // sharp refuses a character that leaves no ink.
  const [own, box] = await Promise.all([topOf(character).catch(() => undefined), topOf(unassigned)]);
  return own !== undefined && own !== box;
}

/** Wraps a text that `legible` gave, as large as fits its box. */
export async function letter(text: string, style: Style): Promise<Lettering | undefined> {
  if (!text) return undefined;
  let [shown, sizes] = [text, style.sizes];
  for (;;) {
    const [size = 0, ...smaller] = sizes;
    const drawn = await draw(shown, style, size);
    const graphemes = Array.from(GRAPHEMES.segment(shown), ({ segment }) => segment);
    if (drawn.info.height <= style.height && drawn.info.width <= style.width + size) return drawn;
    if (smaller.length > 0) sizes = smaller;
    else if (graphemes.length <= 2) return undefined;
    else shown = shortened(graphemes, Math.min(0.92, (style.height + size / 2) / drawn.info.height));
  }
}

function shortened(graphemes: string[], share: number): string {
  const kept = graphemes.slice(0, Math.max(1, Math.floor(graphemes.length * share) - 1)).join('');
  return `${kept.replace(/[\s,.;:]+\S{0,14}$/, '')}…`;
}

function draw(text: string, style: Pick<Style, 'face' | 'colour' | 'width'>, size: number): Promise<Lettering> {
  const { face, colour, width } = style;
  // On macOS, Pango would else ask Core Text, which does not know the fonts that sharp has been given.
  if (process.platform === 'darwin') process.env.PANGOCAIRO_BACKEND ??= 'fontconfig';
  // Pango's markup is XML. It counts lengths in 1024ths.
  const attributes = { foreground: colour, letter_spacing: face === 'title' ? -20 * size : 0 };
  return sharp({
    text: {
      text: renderToString(h('span', attributes as object, text)),
      font: `${FAMILIES[face]}, ${size}`,
      fontfile: fileURLToPath(new URL(`card-${face}.otf`, FONTS)),
      spacing: face === 'title' ? 0 : Math.round(size / 5),
      wrap: 'word-char',
      rgba: true,
      width,
    },
  })
    .raw()
    .toBuffer({ resolveWithObject: true });
}
