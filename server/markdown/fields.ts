import { z } from 'zod';
import { checkData, isRecord, looseKey } from '../data/schema.js';
import { date, flag, list, number, target, text, words } from '../data/values.js';
import type { Data } from '../data/yaml.js';
import { nearest } from '../nearest.js';
import type { Report } from '../problem.js';

/** Other generators give some values as a group, such as `author: { name, url }`. One key of it is the value. */
function orKeyOf<Value>(schema: z.ZodType<Value>, ...keys: string[]): z.ZodType<Value> {
  const pick = (value: Record<string, unknown>): unknown => keys.map((key) => value[key]).find(Boolean) ?? value;
  return z.preprocess((value) => (isRecord(value) ? pick(value) : value), schema);
}

const oneLine = text.transform((value) => value.replace(/\s+/g, ' '));

const schema = z.object({
  title: oneLine.optional(),
  /** A shorter title for the sidebar. */
  label: oneLine.optional(),
  description: oneLine.optional(),
  /** The page's place among its neighbours in the sidebar. Lower comes first. */
  order: number.optional(),
  /** A sidebar section to stand in, within the page's folder. */
  section: oneLine.optional(),
  /** Replaces the page's address. */
  slug: text.optional(),
  /** Addresses that redirect to the page. */
  aliases: list(text).default([]),
  draft: flag.default(false),
  published: flag.default(true),
  /** Answers at its address, but is listed nowhere. */
  preview: flag.default(false),
  date: date.optional(),
  updated: date.optional(),
  authors: list(orKeyOf(oneLine, 'name')).default([]),
  tags: words.default([]),
  /** A post's hero image, and any page's social image. */
  image: orKeyOf(target, 'src', 'path', 'image', 'url').optional(),
  imageAlt: oneLine.optional(),
  /** Whether to show the contents list. */
  toc: flag.optional(),
});

export type Fields = z.output<typeof schema>;
export type FieldName = keyof Fields;

/** What other generators call the same fields. Where a page has two, the first in this order counts. */
const OTHER_NAMES: Partial<Record<FieldName, string[]>> = {
  label: ['sidebar_label', 'linkTitle', 'sidebar.label'],
  description: ['excerpt', 'summary'],
  order: ['weight', 'sidebar_position', 'nav_order', 'sidebar.order'],
  slug: ['path', 'permalink'],
  aliases: ['alias', 'redirect_from'],
  date: ['pubDate', 'publishDate'],
  updated: ['lastmod', 'last_modified_at', 'modified'],
  authors: ['author'],
  tags: ['tag', 'taxonomies.tags'],
  image: ['hero', 'hero_image', 'cover'],
  imageAlt: ['hero_alt', 'image.alt', 'hero.alt', 'cover.alt'],
};

const NAMES = new Map(
  (Object.keys(schema.shape) as FieldName[]).map((field) => [field, [field, ...(OTHER_NAMES[field] ?? [])]]),
);
const LOOSE_NAMES = new Map([...NAMES].map(([field, names]) => [field, names.map(looseKey)]));
const KNOWN = new Set([...LOOSE_NAMES.values()].flat());
/** Keys of other generators that look like a slip for one of ours. */
const NOT_SLIPS = new Set([
  'images',
  'data',
  'top',
  'doc',
  'sections',
  'height',
  'update',
  'publisher',
  'math',
  'header',
]);

export interface Header {
  fields: Fields;
  lineOf(field: FieldName): number;
}

/** Reads the fields that Skep knows. A wrong value is reported and counts as absent; other keys pass. */
export function readFields(header: Data | undefined, report: Report): Header {
  const typed = typedKeys(header?.value);
  const paths = new Map<FieldName, string[]>();
  const values: Record<string, unknown> = {};
  for (const [field, names] of LOOSE_NAMES) {
    const found = names.map((name) => typed.get(name)).find((key) => key && !isForeign(field, key));
    if (!found) continue;
    paths.set(field, found.path);
    values[field] = found.value;
  }
  const lineOf = (field: FieldName): number => header?.lineOf(paths.get(field) ?? []) ?? 1;

  for (const [key, { path }] of typed) {
    if (path.length > 1 || KNOWN.has(key) || NOT_SLIPS.has(key)) continue;
    const meant = slipFor(key);
    if (meant)
      report('warning', header?.lineOf(path) ?? 1, `"${path[0]}" is not a known key. Did you mean "${meant}"?`);
  }

  const data = { value: values, lineOf: ([field]: readonly PropertyKey[]) => lineOf(field as FieldName) };
  const fields = checkData(schema, data, report) ?? schema.parse(withoutWrongValues(values));
  return { fields, lineOf };
}

interface TypedKey {
  path: string[];
  value: unknown;
}

/** The header's keys that have a value, and those one level down as `outer.inner`. */
function typedKeys(header: unknown): Map<string, TypedKey> {
  const keys = new Map<string, TypedKey>();
  const add = (record: unknown, outer: string[]): void => {
    for (const [key, value] of isRecord(record) ? Object.entries(record) : []) {
      const path = [...outer, key];
      if (value !== null && value !== '') keys.set(looseKey(path.join('.')), { path, value });
      if (outer.length === 0) add(value, path);
    }
  };
  add(header, []);
  return keys;
}

/** Some keys have another shape and meaning elsewhere: VitePress's `hero`, or Hugo's `toc: { enable }`. */
function isForeign(field: FieldName, { path, value }: TypedKey): boolean {
  const isShared = field === 'image' || field === 'toc' || field === 'published' || path[0] === 'permalink';
  return isShared && (!schema.shape[field].safeParse(value).success || (field === 'slug' && /:\w/.test(String(value))));
}

function slipFor(key: string): string | undefined {
  const letters = (word: string): string => [...word].sort().join('');
  const names = [...NAMES.values()].flat();
  // Two swapped letters are two edits, which in a short key would also match unrelated words.
  return names.find((name) => letters(name) === letters(key)) ?? nearest(key, names, key.length > 7 ? 2 : 1);
}

function withoutWrongValues(values: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(values);
  return Object.fromEntries(
    entries.filter(([field, value]) => schema.shape[field as FieldName].safeParse(value).success),
  );
}
