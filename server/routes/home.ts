import { flatten } from '../site/entries.js';
import { listingRoute } from './other-pages.js';
import { repeatPage } from './page.js';
import type { RouteKind } from './route.js';

/** A site with no landing page and no index.md opens on its first doc, else on its blog, else on a list of its pages. */
export const homeRoutes: RouteKind = (site, earlier) => {
  const byPath = new Map(earlier.map((route) => [route.path, route]));
  return site.editions.flatMap((edition) => {
    const { root, title } = edition.locale;
    if (byPath.has(root)) return [];
    const firstDoc = edition.docs && flatten(edition.docs).find(({ entry }) => entry.page)?.entry.path;
    const first = byPath.get(firstDoc ?? `${root}posts/`);
    return first ? repeatPage(first, root) : listingRoute(site, edition, { ...edition.others, title }, root);
  });
};
