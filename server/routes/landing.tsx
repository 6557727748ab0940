import { LandingPage } from '../../views/landing/landing-page.js';
import type { DocsGroup } from '../../views/landing/section.js';
import { mapHrefs } from '../landing/links.js';
import { firstPath } from '../site/entries.js';
import type { Landing } from '../site/landing.js';
import { hrefOf } from '../site/resolve-link.js';
import type { Edition, Entry, Site } from '../site/site.js';
import { pageRoute } from './page.js';
import type { Route, RouteKind } from './route.js';

/** As many lines of the docs' sidebar as fit beside the gateway's cards. */
const SIDEBAR_LINES = 17;

/** The home page of each language that has a landing.yaml, its own or the default language's. */
export const landingRoutes: RouteKind = (site) =>
  site.editions.flatMap((edition) => (edition.landing ? [landingRoute(site, edition, edition.landing)] : []));

function landingRoute(site: Site, edition: Edition, landing: Landing): Route {
  const { file, anchors } = landing;
  const { root: path, title, description } = edition.locale;
  const [original] = site.editions;
  const standsIn = edition !== original && file === original.landing?.file ? original.locale : undefined;
  const meta = {
    edition,
    path,
    title: landing.title ?? title,
    description: landing.description ?? description ?? title,
    canonical: standsIn?.root,
    anchors,
    stylesheet: 'landing',
  };
  const resolve = (url: string): string => hrefOf(site, { edition, file, path }, url);
  return pageRoute(
    meta,
    () => (
      <LandingPage
        sections={landing.sections.map((section) => ({ ...section, data: mapHrefs(section.data, resolve) }))}
        site={{ title, description, docs: docsGroups(site, edition.docs?.children ?? []) }}
        standsIn={standsIn && { lang: standsIn.lang, dir: standsIn.dir }}
      />
    ),
    file,
  );
}

/** The top two levels of the docs. Pages that follow each other outside any section make a group without a title. */
function docsGroups({ urls }: Site, entries: Entry[]): DocsGroup[] {
  const groups: DocsGroup[] = [];
  let room = SIDEBAR_LINES;
  for (const entry of entries) {
    const title = entry.children.length > 0 ? entry.title : undefined;
    if (title) room--;
    if (room <= 0) break;
    const shown = title ? entry.children.slice(0, room) : [entry];
    const links = shown.map((child) => ({ label: child.title, href: urls.href(firstPath(child)) }));
    room -= links.length;
    const last = groups.at(-1);
    if (!title && last && !last.title) last.links.push(...links);
    else groups.push({ title, links });
  }
  return groups;
}
