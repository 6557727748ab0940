import { bucketOf, digest } from '../../core/digest.js';
import { shared } from '../../core/off-thread.js';
import type { Locale, Page, Site } from '../../site/site.js';
import type { IndexPart } from './build-index.js';
import { rememberPart, type PartCache } from './part-cache.js';
import { searchablePages, sectionsDigestOf, sectionsOf } from './sections.js';

/** On average. An edit costs the indexing of one part, and a build the reading of all. */
const PAGES_A_PART = 32;

type Run = [page: Page, trail: string[]][];

/** A language's searchable text, in reading order. A build takes the parts whose pages are unchanged from the cache. */
export async function partsOf(site: Site, locale: Locale): Promise<IndexPart[]> {
  const { options, source, urls } = site;
  const parts: IndexPart[] = [];
  for (const run of runsOf([...searchablePages(locale, site)])) {
    const name = `${source.folder ?? source.name} ${urls.href(run[0]?.[0].path ?? '/')}`;
    const cache: PartCache | undefined = options.store && { folder: options.cacheFolder, name };
    const inputs = cache && digestOf(site, run);
    const make = (): Buffer => Buffer.from(run.map((each) => linesOf(site, each)).join(''));
    const lines = cache && inputs ? await rememberPart(cache, 'sections', inputs, make) : make();
    parts.push({ lines: shared(lines), cache });
  }
  return parts;
}

function digestOf(site: Site, run: Run): string | undefined {
  const digests = run.map(([page, trail]) => sectionsDigestOf(site, page, trail));
  return digests.includes(undefined) ? undefined : digest(digests.join());
}

function linesOf(site: Site, [page, trail]: Run[number]): string {
  const sections = sectionsOf(site, page, trail).map((section) => `${JSON.stringify(section)}\n`);
  return `${sections.join('')}\n`;
}

/** A page's address alone says whether a run starts there, so one that comes or goes leaves the other runs as they are. */
function runsOf(pages: Run): Run[] {
  const runs: Run[] = [];
  for (const page of pages) {
    const startsRun = bucketOf(page[0].path, PAGES_A_PART) === 0;
    if (startsRun || !runs.at(-1)?.push(page)) runs.push([page]);
  }
  return runs;
}
