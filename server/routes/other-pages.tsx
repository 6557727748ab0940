import { Listing } from '../../views/docs/listing.js';
import { Article } from '../../views/layout/article.js';
import { PlainPage } from '../../views/pages/plain-page.js';
import { flatten } from '../site/entries.js';
import type { Edition, Entry, Site } from '../site/site.js';
import { articleOf, contentsOf, metaOf } from './article.js';
import { listingMeta, listingOf } from './docs.js';
import { pageRoute } from './page.js';
import type { Route, RouteKind } from './route.js';

/** The pages that are neither docs nor posts, and a listing for each of their folders that has no page. */
export const otherPageRoutes: RouteKind = (site) =>
  site.editions.flatMap((edition) => [
    ...edition.pages
      .filter(({ kind }) => kind === 'page')
      .map((page) =>
        pageRoute(metaOf(site, edition, page), (context) => (
          <PlainPage contents={contentsOf(page)}>
            <Article {...articleOf(context, edition, page)} />
          </PlainPage>
        )),
      ),
    ...flatten(edition.others)
      .slice(1)
      .flatMap(({ entry }) => (entry.path && !entry.page ? [listingRoute(site, edition, entry, entry.path)] : [])),
  ]);

export function listingRoute(site: Site, edition: Edition, entry: Entry, path: string): Route {
  const route = pageRoute(listingMeta(edition, entry, path), () => (
    <PlainPage contents={[]}>
      <Listing title={entry.title} items={listingOf(entry, site.urls)} />
    </PlainPage>
  ));
  return { ...route, isReplaceable: true };
}
