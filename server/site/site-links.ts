import type { Link } from '../markdown/links.js';
import { isExternal } from '../urls.js';
import { resolveLink, type Linkable } from './resolve-link.js';
import { originOf, settingsOrigin, type Edition, type Origin, type Site, type SiteLink } from './site.js';

type WithSettings = Linkable & Pick<Site, 'settings' | 'settingsFile'>;

/** Every link that an author made within the site, with where it leads. */
export function siteLinks(site: WithSettings): SiteLink[] {
  const from = (origin: Origin, links: Link[]): SiteLink[] =>
    links.map((link) => ({ ...link, origin, target: resolveLink(site, origin, link.url) }));
  return site.editions.flatMap((edition) => {
    const { landing, locale, pages, summaries } = edition;
    return [
      ...from(settingsOrigin(site, edition), settingsLinks(site, edition)),
      ...(landing ? from({ edition, file: landing.file, path: locale.root }, landing.links) : []),
      ...summaries.flatMap(({ file, links }) => from({ edition, file, path: locale.root }, links)),
      ...pages.flatMap((page) => (page.isUntranslated ? [] : from(originOf(edition, page), page.document.links))),
    ];
  });
}

function settingsLinks({ settings, settingsFile }: WithSettings, { locale }: Edition): Link[] {
  const link = (url: string | undefined, keys: PropertyKey[], isEmbedded = false): Link[] =>
    url === undefined || isExternal(url) ? [] : [{ url, line: settingsFile.lineOf(keys), isEmbedded }];
  const keysOf = (key: 'nav' | 'footer'): string[] =>
    locale[key] === settings[key] ? [key] : ['locales', locale.lang, key];
  return [
    ...link(settings.logo, ['logo'], true),
    ...link(settings.favicon, ['favicon'], true),
    ...(locale.nav ?? []).flatMap(({ href }, index) => link(href, [...keysOf('nav'), index, 'href'])),
    ...(locale.footer?.links ?? []).flatMap(({ href }, index) =>
      link(href, [...keysOf('footer'), 'links', index, 'href']),
    ),
    ...Object.entries(locale.folder ? {} : settings.redirects).flatMap(([old, to]) => link(to, ['redirects', old])),
  ];
}
