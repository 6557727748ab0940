import { fails, hasErrors, sortProblems, type Problem } from '../server/problem.js';
import { pagesOf, type Publication } from '../server/routes/route.js';
import { launchChrome, type Chrome } from './browser.js';
import { openInspector, problemsOf } from './check-pages.js';
import type { Crawl } from './crawl.js';
import { openOutput, type Output } from './output.js';
import { saveRoutes } from './save-routes.js';
import { serveSite } from './site-server.js';
import { openVerdicts } from './verdicts.js';

export interface PrerenderOptions extends Pick<Crawl, 'onProgress'> {
  out: string;
  /** The folder that the site was read from, which the output may not replace. */
  siteFolder?: string;
  /** The browser's program. Without one the same files are written, unchecked. */
  chrome?: string;
  /** Whether warnings fail the build too. */
  strict?: boolean;
  timeoutMs?: number;
  signal?: AbortSignal;
}

export interface Prerendered {
  /** False when problems kept the previous output in place. */
  isWritten: boolean;
  pages: number;
  /** The pages that a browser loaded in this run. */
  visited: number;
  bytes: number;
  problems: Problem[];
}

const DEFAULT_TIMEOUT_MS = 60_000;

/** Boots the site's server, saves every route of its manifest, and has a browser load every page. */
export async function prerender(publication: Publication, options: PrerenderOptions): Promise<Prerendered> {
  const pages = pagesOf(publication);
  const result = { isWritten: false, pages: pages.length, visited: 0, bytes: 0, problems: publication.problems };
  if (fails(result.problems, options.strict)) return result;

  const ended = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, ended.signal]) : ended.signal;
  const cleanUps: (() => unknown)[] = [];
  try {
    const output = openOutput(options.out, options.siteFolder);
    cleanUps.push(output.clean);
    const server = await serveSite(publication, options.chrome ? undefined : 0);
    cleanUps.push(server.close);
    const launching = options.chrome ? launchChrome(options.chrome, server.origin) : undefined;
    const launched = launching?.catch(() => undefined);
    cleanUps.push(async () => (await launched)?.close());

    const { timeoutMs = DEFAULT_TIMEOUT_MS, onProgress } = options;
    const crawl = { publication, server, signal, timeoutMs, onProgress };
    const crawled = launching
      ? await saveAndCheck(crawl, output, launching)
      : { ...(await saveRoutes(crawl, output)), visited: 0 };

    const problems = sortProblems([...result.problems, ...crawled.problems]);
    const isWritten = !fails(problems, options.strict);
    signal.throwIfAborted();
    if (isWritten) output.commit();
    return { ...result, isWritten, visited: crawled.visited, bytes: crawled.bytes, problems };
  } finally {
    ended.abort();
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

/** Saves every route, and loads the pages for which no earlier verdict still holds. */
async function saveAndCheck(
  crawl: Crawl,
  output: Output,
  launching: Promise<Chrome>,
): Promise<Pick<Prerendered, 'visited' | 'bytes' | 'problems'>> {
  const { publication } = crawl;
  const pages = pagesOf(publication);
  let isSaving = true;
  const onProgress: Crawl['onProgress'] = (progress) => isSaving || crawl.onProgress?.(progress);
  const opening = launching.then(({ browser }) => openInspector({ ...crawl, onProgress }, browser));
  // With no earlier build every page is due, so the browser need not wait to learn which have changed.
  const early = output.hasPrevious ? undefined : opening.then((inspect) => inspect(pages));
  // A failure of the browser is met below, once the saving is done.
  (early ?? opening).catch(() => undefined);

  const saved = await saveRoutes(crawl, output);
  isSaving = false;
  if (hasErrors(saved.problems)) return { ...saved, visited: 0 };

  const verdicts = await openVerdicts(publication.site, output, (await launching).program, saved.digests);
  const inspections = await (early ?? (await opening)(pages.filter(({ path }) => !verdicts.get(path))));
  for (const [path, inspection] of inspections) verdicts.set(path, inspection);
  await verdicts.save();
  const problems = pages.flatMap((page) => problemsOf(publication, page, verdicts.get(page.path)?.findings ?? []));
  return { bytes: saved.bytes, visited: inspections.size, problems };
}
