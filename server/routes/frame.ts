import type { Frame, PageLink } from '../../views/layout/frame.js';
import { firstPath } from '../site/entries.js';
import { hrefOf } from '../site/resolve-link.js';
import { isListed, settingsOrigin, type Edition, type Site } from '../site/site.js';
import { versionsOf } from './languages.js';
import type { PageMeta, RenderContext } from './route.js';
import { searchBoxProps } from './search.js';

const MAIN_ID = 'main-content';

/** Everything around a page's own content. */
export function frameOf(context: RenderContext, meta: PageMeta): Frame {
  const { site } = context;
  const { urls, settings } = site;
  const { edition } = meta;
  const { title, lang, dir, strings, nav, footer, root } = edition.locale;
  const resolve = (url: string): string => hrefOf(site, settingsOrigin(site, edition), url);
  const resolved = ({ label, href }: PageLink): PageLink => ({ label, href: resolve(href) });
  const here = urls.href(meta.canonical && meta.path === root ? meta.canonical : meta.path);
  return {
    title,
    lang,
    dir,
    strings,
    homeUrl: urls.href(root),
    logoUrl: settings.logo && resolve(settings.logo),
    nav: (nav?.map(resolved) ?? defaultNav(site, edition)).map((link) => ({
      ...link,
      isCurrent: link.href === urls.href(root) ? link.href === here : here.startsWith(link.href),
    })),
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
