import type { ComponentChildren } from 'preact';
import xml from 'xml-js';
import { TEXT, type PageMeta, type RenderContext, type RouteKind } from './route.js';

/** The files by which search engines find a site's pages. */
export const discoveryRoutes: RouteKind = ({ urls }) => [
  {
    path: '/sitemap.xml',
    type: 'application/xml; charset=utf-8',
    isReplaceable: true,
    render: ({ routes }) =>
      xml.js2xml(
        {
          _declaration: { _attributes: { version: '1.0', encoding: 'UTF-8' } },
          urlset: {
            _attributes: { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' },
            url: [...routes.values()]
              .filter(({ meta }) => meta && !meta.isHidden && !meta.canonical)
              .map(({ path }) => ({ loc: urls.absolute(path) })),
          },
        },
        { compact: true },
      ),
  },
  {
    path: '/robots.txt',
    type: TEXT,
    isReplaceable: true,
    render: () => `User-agent: *\nAllow: /\n\nSitemap: ${urls.absolute('/sitemap.xml')}\n`,
  },
];

/** The tags in a page's head that speak to search engines. */
export function discoveryTags({ site }: RenderContext, meta: PageMeta): ComponentChildren {
  return (
    <>
      <link rel="canonical" href={site.urls.canonical(meta.canonical ?? meta.path)} />
      {meta.isHidden && <meta name="robots" content="noindex" />}
    </>
  );
}
