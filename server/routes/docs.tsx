import { DocsPage } from '../../views/docs/docs-page.js';
import { Listing, type ListingItem } from '../../views/docs/listing.js';
import { Article } from '../../views/layout/article.js';
import type { PageLink } from '../../views/layout/frame.js';
import { flatten } from '../site/entries.js';
import { hasText, isListed, type Edition, type Entry, type Site } from '../site/site.js';
import type { Urls } from '../urls.js';
import { articleOf, contentsOf, metaOf } from './article.js';
import { pageRoute } from './page.js';
import type { PageMeta, Route, RouteKind } from './route.js';
import { sidebarOf } from './sidebar.js';

/** Each doc, and a listing for each folder of docs that has no page. */
export const docsRoutes: RouteKind = (site) => site.editions.flatMap((edition) => editionRoutes(site, edition));

function editionRoutes(site: Site, edition: Edition): Route[] {
  const { urls } = site;
  const root = edition.docs ?? { title: '', path: undefined, page: undefined, children: [] };
  const places = flatten(root);
  const inOrder = places.flatMap(({ entry }) => (entry.page ? [entry] : []));
  const positions = new Map(inOrder.map((entry, index) => [entry, index]));
  const previews = edition.pages
    .filter((page) => page.kind === 'doc' && !isListed(page))
    .map((page) => ({ title: page.title, path: page.path, page, children: [] }));
  const outsideTree = [...previews, ...edition.looseFolders].map((entry) => ({ entry, ancestors: [root] }));
  const linkTo = (entry: Entry | undefined): PageLink | undefined =>
    entry?.path === undefined ? undefined : { label: entry.title, href: urls.href(entry.path) };

  return [...places, ...outsideTree].flatMap(({ entry, ancestors }) => {
    const { page, path } = entry;
    if (path === undefined) return [];
    const trail = [...ancestors, entry];
    const breadcrumbs = trail.map((step) => ({
      title: step === root ? edition.locale.strings.docs : step.title,
      path: step.path,
    }));
    const meta = { ...(page ? metaOf(site, edition, page) : listingMeta(edition, entry, path)), breadcrumbs };
    // Hugo and Zola give a folder an index file that is only front matter, and list its pages there.
    const showsPage = page && (entry.children.length === 0 || hasText(page));
    const position = positions.get(entry) ?? NaN;
    return pageRoute(meta, (context) => (
      <DocsPage
        sidebar={sidebarOf(root, places.length, trail, urls)}
        breadcrumbs={breadcrumbs.map((step) => ({ label: step.title, href: step.path && urls.href(step.path) }))}
        contents={page ? contentsOf(page) : []}
        previous={linkTo(inOrder[position - 1])}
        next={linkTo(inOrder[position + 1])}
      >
        {showsPage ? (
          <Article {...articleOf(context, edition, page)} />
        ) : (
          <Listing title={entry.title} items={listingOf(entry, urls)} />
        )}
      </DocsPage>
    ));
  });
}

export function listingMeta(edition: Edition, { title, children }: Entry, path: string): PageMeta {
  const firstTitles = children.slice(0, 6).map((child) => child.title);
  return { edition, path, title, description: `${title}: ${firstTitles.join(', ')}`, anchors: new Set() };
}

export function listingOf({ children }: Entry, urls: Urls): ListingItem[] {
  return children.map((child) => ({
    title: child.title,
    href: child.path && urls.href(child.path),
    description:
      child.page?.description ??
      child.children
        .slice(0, 4)
        .map(({ title }) => title)
        .join(', '),
    children: child.path ? [] : listingOf(child, urls),
  }));
}
