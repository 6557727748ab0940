import type { ElementCompact } from 'xml-js';
import { digest } from '../../core/digest.js';
import { TEXT, type PageMeta, type Publication, type Route, type RouteKind } from '../../routes/route.js';
import { collectionsOf } from '../../site/collections.js';
import type { Site } from '../../site/site.js';
import { lastUpdateOf } from '../last-updated/dates.js';

const SITEMAP_PATH = '/sitemap.xml';
const XML = 'application/xml; charset=utf-8';
/** What the protocol allows in one file. */
const MOST_URLS = 50_000;
const PRIORITIES = { doc: '0.8', post: '0.6', page: '0.6' };

/** The sitemap, in parts where one file may not hold it, and the robots.txt that names it. */
export const sitemapRoutes: RouteKind = ({ urls }, earlier) => {
  const count = Math.ceil(earlier.filter(({ meta }) => meta && isIndexed(meta)).length / MOST_URLS);
  const partAt = (path: string, part: number): Route => ({
    path,
    type: XML,
    digest: (publication) => digest(JSON.stringify(urlsOf(publication, part, Math.max(1, count)))),
    render: (context) => write('urlset', { url: urlsOf(context, part, Math.max(1, count)) }),
  });
  const robots: Route = {
    path: '/robots.txt',
    type: TEXT,
    render: () => `User-agent: *\nAllow: /\n\nSitemap: ${urls.absolute(SITEMAP_PATH)}\n`,
  };
  if (count <= 1) return [partAt(SITEMAP_PATH, 0), robots];

  const parts = Array.from({ length: count }, (_, part) => partAt(`/sitemap-${part + 1}.xml`, part));
  const sitemap = parts.map(({ path }) => ({ loc: urls.absolute(path) }));
  return [{ path: SITEMAP_PATH, type: XML, render: () => write('sitemapindex', { sitemap }) }, ...parts, robots];
};

/** Whether a page is meant for search engines: it is not hidden, and repeats no other. */
export function isIndexed({ isHidden, canonical }: PageMeta): boolean {
  return !isHidden && !canonical;
}

function urlsOf({ site, routes }: Publication, part: number, count: number): ElementCompact[] {
  const pages = [...routes.values()].flatMap(({ meta }) => (meta && isIndexed(meta) ? meta : []));
  const size = Math.ceil(pages.length / count);
  return pages.slice(part * size, (part + 1) * size).map((meta) => {
    const lastmod = meta.page && lastUpdateOf(site, meta.page)?.day;
    return { loc: site.urls.absolute(meta.path), ...(lastmod && { lastmod }), priority: priorityOf(site, meta) };
  });
}

function priorityOf(site: Site, { locale, path, page }: PageMeta): string {
  if (path === locale.root) return '1.0';
  if (collectionsOf(site, locale).some((collection) => collection.path === path)) return '0.8';
  return page ? PRIORITIES[page.kind] : '0.3';
}

async function write(root: string, children: ElementCompact): Promise<string> {
  const { js2xml } = await import('xml-js');
  const _declaration = { _attributes: { version: '1.0', encoding: 'UTF-8' } };
  const _attributes = { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' };
  return js2xml({ _declaration, [root]: { _attributes, ...children } }, { compact: true });
}
