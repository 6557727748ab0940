import { DEFAULT_MARK } from '../../views/layout/brand.js';
import type { Frame, PageLink } from '../../views/layout/frame.js';
import { firstPath } from '../site/entries.js';
import { hrefOf } from '../site/resolve-link.js';
import { isListed, settingsOrigin, type Edition, type Site } from '../site/site.js';
import { versionsOf } from './languages.js';
import type { PageMeta, RenderContext } from './route.js';
import { searchBoxProps } from './search.js';

const MAIN_ID = 'main-content';
const USUAL_ICONS = ['/favicon.svg', '/favicon.ico', '/favicon.png'];

/** Everything around a page's own content. */
export function frameOf(context: RenderContext, meta: PageMeta): Frame {
  const { site } = context;
  const { urls, settings } = site;
  const { edition } = meta;
  const { title, lang, dir, strings, nav, footer, root } = edition.locale;
  const resolve = (url: string): string => hrefOf(site, settingsOrigin(site, edition), url);
  const resolved = ({ label, href }: PageLink): PageLink => ({ label, href: resolve(href) });
  const here = urls.href(meta.canonical && meta.path === root ? meta.canonical : meta.path);
  const links = nav?.map(resolved) ?? defaultNav(site, edition);
  const current = currentLink(links, here, urls.href(root));
  return {
    title,
    lang,
    dir,
    strings,
    homeUrl: urls.href(root),
    logoUrl: settings.logo && resolve(settings.logo),
    nav: links.map((link) => ({ ...link, isCurrent: link === current })),
    footer: { ...footer, links: footer?.links.map(resolved) ?? [] },
    languages: versionsOf(context, meta).map((version) => ({
      label: version.edition.locale.label,
      lang: version.edition.locale.lang,
      href: urls.href(version.path),
      isCurrent: version.edition === edition,
    })),
    search: searchBoxProps(site, edition),
    showTiming: settings.showTiming,
    // A heading keeps the id that GitHub gives it, so the layout gives way.
    mainId: meta.anchors?.has(MAIN_ID) ? `skep:${MAIN_ID}` : MAIN_ID,
  };
}

/** The link that leads nearest to the reader's page. One to the first doc thus stands for all the docs. */
function currentLink(links: PageLink[], here: string, home: string): PageLink | undefined {
  const partOf = (href: string): string | undefined => href.slice(home.length).split('/')[0];
  const within = links.filter(({ href }) => href.startsWith(home) && partOf(href) === partOf(here));
  const above = within.filter(({ href }) => here.startsWith(href)).sort((a, b) => b.href.length - a.href.length);
  return above[0] ?? within[0];
}

/** A page that names no icon makes the browser ask for /favicon.ico, so a site without one gets a mark in its accent. */
export function iconOf(site: Site, edition: Edition): string {
  const { favicon, logo, theme } = site.settings;
  const own =
    favicon ?? USUAL_ICONS.find((path) => site.contentFolder && site.files.entries.has(`public${path}`)) ?? logo;
  if (own) return hrefOf(site, settingsOrigin(site, edition), own);
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><path fill='${theme.light.honey}' d='${DEFAULT_MARK}'/></svg>`;
  return `data:image/svg+xml,${svg.replace(/[<>#]/g, encodeURIComponent)}`;
}

function defaultNav({ urls, contentFolder, settings }: Site, { docs, pages, locale }: Edition): PageLink[] {
  if (!contentFolder) return [];
  const hasBlog = pages.some((page) => page.kind === 'post' && isListed(page));
  return [
    ...(docs ? [{ label: locale.strings.docs, href: urls.href(firstPath(docs)) }] : []),
    ...(hasBlog
      ? [{ label: settings.blog.title ?? locale.strings.blog, href: urls.href(`${locale.root}posts/`) }]
      : []),
  ];
}
