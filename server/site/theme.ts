import { z } from 'zod';
import { fields, isRecord } from '../data/schema.js';
import { text } from '../data/values.js';
import { DEFAULT_PALETTES, paletteOf, TOKENS, type Palette, type Scheme } from './palette.js';

export interface Theme extends Record<Scheme, Palette> {
  /** What a page needs beyond the stylesheet's own colours. Empty where the site keeps those. */
  css: string;
}

const SCHEME = /^(?:light|dark)$/i;

/** Only hex digits pass, so nothing that an author types can leave its declaration. */
const colour = text
  .toLowerCase()
  .refine((typed) => typed !== '', {
    error: 'has no value. YAML takes # for the start of a comment, so put the colour in quotes: "#7c3aed"',
    abort: true,
  })
  .regex(/^#?(?:[\da-f]{3}){1,2}$/, 'must be a colour of three or six hex digits, such as "#7c3aed"')
  .transform((typed) => typed.replace('#', ''))
  .transform((digits) => `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`);

/** Elsewhere an empty key counts as absent. Here it is nearly always a colour without its quotes. */
function colours<Value>(group: z.ZodType<Value>): z.ZodType<Value> {
  const keepEmpty = ([key, value]: [string, unknown]): [string, unknown] => [
    key,
    SCHEME.test(key) ? value : (value ?? ''),
  ];
  return z.preprocess(
    (value) => (isRecord(value) ? Object.fromEntries(Object.entries(value).map(keepEmpty)) : value),
    group,
  );
}

const tokens = colours(fields(Object.fromEntries(TOKENS.map((token) => [token, colour.optional()]))));

export const themeSchema = colours(
  fields({
    /** One colour, from which both palettes are made. */
    accent: colour.optional(),
    /** Single tokens, for one mode each. */
    light: tokens.optional(),
    dark: tokens.optional(),
  }),
).transform(({ accent, light = {}, dark = {} }): Theme => {
  const palettes = { light: paletteOf('light', accent, light), dark: paletteOf('dark', accent, dark) };
  return { ...palettes, css: cssOf(palettes) };
});

/** The selectors match those of tokens.css, and are as weak, so that public/custom.css still has the last word. */
function cssOf({ light, dark }: Record<Scheme, Palette>): string {
  const changed = TOKENS.filter(
    (token) => light[token] !== DEFAULT_PALETTES.light[token] || dark[token] !== DEFAULT_PALETTES.dark[token],
  );
  if (changed.length === 0) return '';
  const block = (palette: Palette): string => `{${changed.map((token) => `--${token}:${palette[token]}`).join(';')}}`;
  return [
    `:root${block(light)}`,
    `@media screen{:root:where(.dark)${block(dark)}}`,
    `@media screen and (prefers-color-scheme:dark){:root:where(:not(.js))${block(dark)}}`,
  ].join('');
}
