import { FILES } from '../../../shared/search/format.js';
import { part } from '../../../views/part.js';
import { SearchBox } from '../../../views/search/search-box.js';
import { assetPath } from '../../core/assets.js';
import { isWorthAThread, offThread } from '../../core/off-thread.js';
import type { Feature } from '../../feature.js';
import { typeOf } from '../../routes/media-type.js';
import type { Route } from '../../routes/route.js';
import type { Locale, Site } from '../../site/site.js';
import type { buildIndex, IndexFile } from './build-index.js';
import { partsOf } from './parts.js';
import { fileNamesOf, planOf, type Plan } from './plan.js';
import { stemmerCode, stemmerModule } from './stemmers.js';

export const INDEXER = new URL('./build-index.js', import.meta.url).href;

/** Each language's index. Its paths are known beforehand, and it is built when the first of them is asked for. */
export const search: Feature = {
  name: 'search',
  routes: (site) => site.locales.flatMap((locale) => routesOf(site, locale)),
  slots: ({ site }, { locale }) => ({ tools: part(SearchBox, { url: site.urls.href(folderOf(locale)) }) }),
};

function routesOf(site: Site, locale: Locale): Route[] {
  const plan = planOf(locale);
  const folder = folderOf(locale);
  const type = typeOf(FILES.head);
  let index: Promise<Map<string, IndexFile>> | undefined;
  const routeOf = (name: string): Route => {
    const file = async (): Promise<IndexFile> => (await (index ??= indexOf(site, locale, plan))).get(name) as IndexFile;
    const render = async (): Promise<Buffer> => Buffer.from((await file()).bytes);
    return { path: folder + name, type, isLate: true, digest: async () => (await file()).digest, render };
  };
  const code = stemmerCode(locale.lang);
  return [
    ...fileNamesOf(plan).map(routeOf),
    ...(code ? [{ path: folder + FILES.stemmer, type: typeOf(FILES.stemmer), render: () => stemmerModule(code) }] : []),
  ];
}

async function indexOf(site: Site, locale: Locale, plan: Plan): Promise<Map<string, IndexFile>> {
  const parts = await partsOf(site, locale);
  const { lang, pages } = locale;
  if (isWorthAThread(pages.length)) return offThread<typeof buildIndex>(INDEXER, 'buildIndex', parts, lang, plan);
  return (await import('./build-index.js')).buildIndex(parts, lang, plan);
}

export function folderOf(locale: Locale): string {
  return assetPath(`search${locale.root}`);
}
