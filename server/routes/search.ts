import { FILES } from '../../views/search/index-format.js';
import type { SearchBoxProps } from '../../views/search/search-box.js';
import { assetPath } from '../assets.js';
import type { SearchIndex } from '../search/build-index.js';
import { planOf } from '../search/plan.js';
import { stemmerCode, stemmerModule } from '../search/stemmers.js';
import type { Edition, Site } from '../site/site.js';
import { typeOf } from './files.js';
import type { Route, RouteKind } from './route.js';

/** Each language's index. Its paths are known beforehand, and it is built when the first of them is asked for. */
export const searchRoutes: RouteKind = (site) => site.editions.flatMap((edition) => routesOf(site, edition));

function routesOf(site: Site, edition: Edition): Route[] {
  const plan = planOf(edition);
  const folder = folderOf(edition);
  const type = typeOf(FILES.head);
  let index: Promise<SearchIndex> | undefined;
  const file = (name: string, dataOf: (index: SearchIndex) => unknown): Route => ({
    path: folder + name,
    type,
    async render() {
      index ??= import('../search/build-index.js').then(({ buildIndex }) => buildIndex(site, edition, plan));
      const built = await index;
      return JSON.stringify({ version: built.version, data: dataOf(built) });
    },
  });
  const code = stemmerCode(edition.locale.lang);
  return [
    file(FILES.head, ({ head }) => head),
    file(FILES.words, ({ words }) => words),
    ...Array.from({ length: plan.termsFiles }, (_, n) => file(FILES.terms(n), ({ terms }) => terms[n]?.() ?? null)),
    ...Array.from({ length: plan.textFiles }, (_, n) => file(FILES.text(n), ({ texts }) => texts[n] ?? null)),
    ...(code ? [{ path: folder + FILES.stemmer, type: typeOf(FILES.stemmer), render: () => stemmerModule(code) }] : []),
  ];
}

function folderOf({ locale }: Edition): string {
  return assetPath(`search${locale.root}`);
}

export function searchBoxProps(site: Site, edition: Edition): SearchBoxProps {
  return { url: site.urls.href(folderOf(edition)) };
}
