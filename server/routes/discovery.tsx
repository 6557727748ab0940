import { llmsRoutes } from './llms.js';
import type { RouteKind } from './route.js';
import { sitemapRoutes } from './sitemap.js';
import { socialCardRoutes } from './social-cards.js';

export { discoveryTags } from './discovery-tags.js';

/** The files by which search engines, social networks and language models find and show a site's pages. */
export const discoveryRoutes: RouteKind = (site, earlier) =>
  [sitemapRoutes, llmsRoutes, socialCardRoutes]
    .flatMap((kind) => kind(site, earlier))
    .map((route) => ({ ...route, isReplaceable: true }));
