import type { Place, Problem } from '../core/problem.js';
import type { Locale, Page, Site } from '../site/site.js';

export type Body = string | Buffer;

/** One thing that is published. The server looks routes up, the crawler walks them, and links are checked against them. */
export interface Route {
  path: string;
  /** The Content-Type. */
  type: string;
  /** Where its author would look if something is wrong with it. Skep's own routes have none. */
  source?: { file: string; line?: number };
  /** Set on a page: a route that the browser loads and checks. */
  meta?: PageMeta;
  /** Set on a redirect: the URL for the Location header. Its body is the page that a static host shows instead. */
  redirectTo?: string;
  /** Its path changes whenever its body does. */
  isImmutable?: boolean;
  /** A file of the same address in public/, or any page, takes its place without complaint. */
  isReplaceable?: boolean;
  /** It waits for work on the whole site, so a build checks the pages meanwhile. */
  isLate?: boolean;
  /** Set where it is from another version of the docs, which has its own links and `checks`. */
  site?: Site;
  /** Of all the data that its body is rendered from. While that stays the same, a build keeps the last body. */
  digest?(publication: Publication): string | Promise<string | undefined>;
  /** Set on a script that was compiled from the site's files: where an error arose, by the text of its stack. */
  placeOf?(stack: string): Place | undefined;
  /** The same for a page, as if it had no sidebar. A browser need not load each page again for one new link there. */
  digestWithoutSidebar?(publication: Publication): string;
  render(context: RenderContext): Body | Promise<Body>;
}

/** What is known of a page without rendering it. */
export interface PageMeta {
  locale: Locale;
  path: string;
  title: string;
  description: string;
  /** The Markdown page that it shows, if any. */
  page?: Page;
  /** Whether it is a dated article, and not a list of them. */
  isPost?: boolean;
  /** The path of the page that this one repeats. */
  canonical?: string;
  /** Kept from search engines and the sitemap. */
  isHidden?: boolean;
  /** The ids that a link may lead to. */
  anchors?: ReadonlySet<string>;
  /** From the top down, the page itself last. A section has no path. */
  breadcrumbs?: { title: string; path?: string }[];
  /** A file in client/styles/sheets/. */
  stylesheet?: string;
}

/** A site with all its routes and all its problems. */
export interface Publication {
  site: Site;
  routes: ReadonlyMap<string, Route>;
  problems: Problem[];
  /** Those of the problems that say what was not carried over from another generator. */
  omissions: Problem[];
  /** False when a page or the settings could not be read, or two files have one address. Broken links do not count. */
  isWhole: boolean;
  /** Set on another version of the docs: the publication that it is a part of. */
  current?: Publication;
}

export interface RenderContext extends Publication {
  /** Runs one stage of rendering, so that a server can say how long it took. */
  time<Result>(stage: string, work: () => Result): Result;
}

/** One kind of route. `earlier` has the routes of the kinds that are registered before it. */
export type RouteKind = (site: Site, earlier: readonly Route[]) => Route[];

export const HTML = 'text/html; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';

export function pagesOf({ routes }: Publication): Route[] {
  return [...routes.values()].filter(({ meta }) => meta);
}
