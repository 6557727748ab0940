import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { COMPONENT, eachElement } from '../../views/markdown/tree.js';
import { assets } from '../assets.js';
import { digest } from '../digest.js';
import { flatten } from '../site/entries.js';
import { resolveLink } from '../site/resolve-link.js';
import { originOf, type Edition, type Page, type Site } from '../site/site.js';
import type { Publication, Route } from './route.js';
import { isSearchPath } from './search.js';

/** The libraries whose output is in a page. They can be updated without Skep. */
const RENDERERS = ['github-slugger', 'highlight.js', 'marked', 'parse5', 'preact', 'preact-render-to-string'];

/**
 * For a route that shows one page's text, a digest of all that its body is made from: while that stays the same, so
 * does the body, and a build need not render it again. A view that starts to read something else of the site must add
 * it here. test/prerender/kept-bodies.test.js compares the result with a cold build.
 */
export function inputsOf(publication: Publication): (route: Route) => string | undefined {
  const { site } = publication;
  const shared = digest(JSON.stringify([programOf(), outlineOf(publication)]));
  const byPage = new Map<Page, string>();
  return ({ showsOnly }) => {
    if (!showsOnly || runsOwnCode(site, showsOnly.page)) return undefined;
    const { edition, page } = showsOnly;
    if (!byPage.has(page))
      byPage.set(page, digest(shared, page.document.markdown, JSON.stringify(factsOf(site, edition, page))));
    return byPage.get(page);
  };
}

function programOf(): unknown {
  const { resolve } = createRequire(import.meta.url);
  return [assets().build, process.version, RENDERERS.map((name) => statSync(resolve(name)).ctimeMs)];
}

/** What any page may show of the rest of the site. */
function outlineOf({ site, routes }: Publication): unknown {
  const { settings, urls, mode, components, documents, files, editions } = site;
  const versionOf = (file = ''): string | undefined =>
    documents.has(file) ? undefined : files.entries.get(file)?.version;
  return [
    [settings, urls.origin, urls.base, mode, components.version],
    // How many files the search index has goes by the length of the text, and no page names them.
    [...routes.values()]
      .filter(({ path }) => !isSearchPath(path))
      .map(({ path, source }) => [path, source?.file, versionOf(source?.file)]),
    editions.map(({ pages, docs }) => [
      pages.map(({ name, path, status, isUntranslated }) => [name, path, status, isUntranslated]),
      docs && flatten(docs).map(({ entry, ancestors }) => [ancestors.length, entry.title, entry.path, !entry.page]),
    ]),
  ];
}

function factsOf(site: Site, edition: Edition, page: Page): unknown {
  const { document, path, title, description, banner, heading, headings } = page;
  const targets = document.links.map(({ url }) => resolveLink(site, originOf(edition, page), url));
  return [document.file, document.fields, path, title, description, banner, heading, headings.length, targets];
}

/** A site's own component may read anything. */
function runsOwnCode({ components: { own } }: Site, { document }: Page): boolean {
  let runs = false;
  if (own.size > 0) eachElement(document.tree, ({ tag, name = '' }) => (runs ||= tag === COMPONENT && own.has(name)));
  return runs;
}
