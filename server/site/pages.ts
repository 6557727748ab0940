import { parseDate, type Moment } from '../data/dates.js';
import type { Document } from '../markdown/document.js';
import { reporter, type Problem, type Report } from '../problem.js';
import { addressOf, dayIn, kindOf, looseName, segmentsOf, typedAddress, typedAlias } from './addresses.js';
import type { Locale } from './locales.js';
import type { Page } from './site.js';
import { describe, titleFromName, titlesOf } from './titles.js';

export interface PageContext {
  isSite: boolean;
  locale: Locale;
  /** The documents that stand in for missing translations. */
  untranslated: ReadonlySet<Document>;
  /** For pages that give none, by their loose names. */
  titles: ReadonlyMap<string, string>;
  now: Date;
  problems: Problem[];
}

const SECTIONS = { doc: 'docs/', post: 'posts/', page: '' };

/** Gives documents, by name, their addresses and titles. Drafts are among the result. */
export function pagesOf(documents: ReadonlyMap<string, Document>, context: PageContext): Page[] {
  const { isSite, locale } = context;
  const nameTitle = (name: string): string => {
    const own = segmentsOf(name, kindOf(name, isSite)).at(-1);
    const listed = context.titles.size > 0 ? context.titles.get(looseName(name)) : undefined;
    return listed ?? (own === undefined ? locale.title : titleFromName(own));
  };
  const titles = titlesOf(new Map([...documents].map(([name, document]) => [document, nameTitle(name)])));

  return [...documents].flatMap(([name, document]) => {
    const titled = titles.get(document);
    if (!titled) return [];
    const report = reporter(document.file, context.problems);
    const kind = kindOf(name, isSite);
    const date = document.fields.date ?? (kind === 'post' ? dateInAddress(name, document, report) : undefined);
    return {
      kind,
      document,
      name,
      ...addressesOf(name, kind, document, context, report),
      ...titled,
      description: document.fields.description ?? (describe(titled.body) || locale.description || titled.title),
      date,
      status: statusOf(document, kind === 'post' && date !== undefined && date.instant > context.now),
      isUntranslated: context.untranslated.has(document),
    };
  });
}

function addressesOf(
  name: string,
  kind: Page['kind'],
  { fields, lineOf }: Document,
  { isSite, locale: { root } }: PageContext,
  report: Report,
): Pick<Page, 'path' | 'aliases'> {
  const section = root + (isSite ? SECTIONS[kind] : '');
  const refuse = (field: 'slug' | 'aliases', typed: string): undefined => {
    const message = `"${typed}" cannot be an address. Give a path within the site, without "..", "?", "#" or "\\".`;
    report('error', lineOf(field), message);
  };
  const typedPath = fields.slug && (typedAddress(fields.slug, section, root) ?? refuse('slug', fields.slug));
  const path = typedPath || addressOf(root, segmentsOf(name, kind));
  const aliases = fields.aliases.flatMap((alias) => typedAlias(alias, section, root) ?? refuse('aliases', alias) ?? []);
  return { path, aliases: [...new Set(aliases)].filter((alias) => alias !== path) };
}

function dateInAddress(name: string, { fields }: Document, report: Report): Moment | undefined {
  const day = dayIn(name) ?? dayIn(fields.slug ?? '');
  const date = day === undefined ? undefined : parseDate(day);
  if (typeof date !== 'string') return date;
  report('error', 1, `The date in this post's name or address ${date}.`);
  return undefined;
}

export function isDraft({ fields }: Document): boolean {
  return fields.draft || !fields.published;
}

function statusOf(document: Document, isFuture: boolean): Page['status'] {
  if (isDraft(document)) return 'draft';
  if (document.fields.preview) return 'preview';
  return isFuture ? 'scheduled' : 'published';
}
