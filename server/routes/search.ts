import { FILES } from '../../views/search/index-format.js';
import type { SearchBoxProps } from '../../views/search/search-box.js';
import { assetPath } from '../assets.js';
import { isWorthAThread, offThread } from '../off-thread.js';
import type { buildIndex } from '../search/build-index.js';
import { fileNamesOf, planOf, type Plan } from '../search/plan.js';
import { searchablePages, sectionsOf } from '../search/sections.js';
import { stemmerCode, stemmerModule } from '../search/stemmers.js';
import type { Edition, Site } from '../site/site.js';
import { typeOf } from './files.js';
import type { Route, RouteKind } from './route.js';

export const INDEXER = new URL('../search/build-index.js', import.meta.url).href;

/** Each language's index. Its paths are known beforehand, and it is built when the first of them is asked for. */
export const searchRoutes: RouteKind = (site) => site.editions.flatMap((edition) => routesOf(site, edition));

function routesOf(site: Site, edition: Edition): Route[] {
  const plan = planOf(edition);
  const folder = folderOf(edition);
  const type = typeOf(FILES.head);
  let index: Promise<Map<string, string>> | undefined;
  const render = async (name: string): Promise<string> =>
    (await (index ??= indexOf(site, edition, plan))).get(name) ?? '';
  const code = stemmerCode(edition.locale.lang);
  return [
    ...fileNamesOf(plan).map((name) => ({ path: folder + name, type, render: () => render(name) })),
    ...(code ? [{ path: folder + FILES.stemmer, type: typeOf(FILES.stemmer), render: () => stemmerModule(code) }] : []),
  ];
}

async function indexOf(site: Site, edition: Edition, plan: Plan): Promise<Map<string, string>> {
  const pages = [...searchablePages(edition, site)].map(([page, trail]) => sectionsOf(site, page, trail));
  const { lang } = edition.locale;
  if (isWorthAThread(pages.length)) return offThread<typeof buildIndex>(INDEXER, 'buildIndex', pages, lang, plan);
  return (await import('../search/build-index.js')).buildIndex(pages, lang, plan);
}

export function isSearchPath(path: string): boolean {
  return path.startsWith(assetPath('search/'));
}

function folderOf({ locale }: Edition): string {
  return assetPath(`search${locale.root}`);
}

export function searchBoxProps(site: Site, edition: Edition): SearchBoxProps {
  return { url: site.urls.href(folderOf(edition)) };
}
