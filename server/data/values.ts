import { z } from 'zod';
import { parseDate } from './dates.js';

// YAML reaches a schema as text (see parseYaml), so these say what the text of each kind of value may be.

export const text = z.string({ error: 'must be text. If it starts with "[" or "{", put it in quotes' }).trim();

export const flag = z
  .string({ error: 'must be true or false' })
  .trim()
  .pipe(z.stringbool({ error: 'must be true or false' }));

export const number = z
  .string({ error: 'must be a number' })
  .trim()
  .regex(/^[+-]?(?:\d+\.?\d*|\.\d+)$/, 'must be a number, such as 2 or 2.5')
  .transform(Number);

export const count = number.pipe(z.int('must be a whole number').min(1, 'must be 1 or more'));

/** One of a few words, in any case. */
export function choice<const Word extends string>(...words: Word[]): z.ZodType<Word> {
  return text.toLowerCase().pipe(z.enum(words, `must be one of: ${words.join(', ')}`));
}

/** A list, or one item without its dash. */
export function list<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
}

/** A list of short texts, also on one line with commas between. */
export const words = z
  .preprocess((value) => (typeof value === 'string' ? value.split(',') : value), list(text))
  .transform((items) => [...new Set(items.filter(Boolean))]);

export const date = text.transform((typed, context) => {
  const parsed = parseDate(typed);
  if (typeof parsed !== 'string') return parsed;
  context.addIssue(parsed);
  return z.NEVER;
});

/** A link's target: a page, a file or another site. */
export const target = text
  .min(1, 'must not be empty')
  .refine((url) => !isScriptUrl(url), 'must be the address of a page or a file, not a script');

/** Browsers ignore control characters and spaces in a scheme, so those must not hide one. */
export function isScriptUrl(url: string): boolean {
  return /^(?:javascript:|vbscript:|data:(?!image\/))/i.test(url.replace(/[\p{Cc} ]/gu, ''));
}
