import { fails, hasErrors, reasonOf, SkepError, sortProblems, type Problem } from '../server/problem.js';
import { pagesOf, type Publication } from '../server/routes/route.js';
import { launchChrome, type Chrome } from './browser.js';
import { inspectPages, problemsOf, saveRoutes, type Crawl } from './crawl.js';
import { openInspectors } from './inspector.js';
import { openOutput } from './output.js';
import { serveSite } from './site-server.js';
import { openVerdicts, type Verdicts } from './verdicts.js';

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

const FRAMES = 4;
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
    const server = await serveSite(publication);
    cleanUps.push(server.close);
    // The browser starts while the files are being saved.
    const launching = options.chrome ? launchChrome(options.chrome, server.origin) : undefined;
    const launched = launching?.catch(() => undefined);
    cleanUps.push(async () => (await launched)?.close());

    const crawl = {
      publication,
      server,
      signal,
      timeoutMs: options.timeoutMs ?? DEFAULT_TIMEOUT_MS,
      onProgress: options.onProgress,
    };
    const saved = await saveRoutes(crawl, output);
    const checked =
      options.chrome && launching && !hasErrors(saved.problems)
        ? await checkPages(
            crawl,
            await openVerdicts(publication.site, output, options.chrome, saved.digests),
            launching,
          )
        : { visited: 0, problems: [] };

    const problems = sortProblems([...result.problems, ...saved.problems, ...checked.problems]);
    const isWritten = !fails(problems, options.strict);
    signal.throwIfAborted();
    if (isWritten) output.commit();
    return { ...result, isWritten, visited: checked.visited, bytes: saved.bytes, problems };
  } finally {
    ended.abort();
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

/** Loads the pages for which no earlier verdict still holds. */
async function checkPages(
  crawl: Crawl,
  verdicts: Verdicts,
  launching: Promise<Chrome>,
): Promise<Pick<Prerendered, 'visited' | 'problems'>> {
  const pages = pagesOf(crawl.publication);
  const changed = pages.filter(({ path }) => !verdicts.get(path));
  const { browser } = await launching;
  try {
    const inspectors = await openInspectors(browser, crawl.server.blankUrl, Math.min(FRAMES, changed.length));
    for (const [path, inspection] of await inspectPages(crawl, changed, inspectors)) verdicts.set(path, inspection);
  } catch (error) {
    crawl.signal.throwIfAborted();
    throw error instanceof SkepError
      ? error
      : new SkepError(`The browser stopped before the last page: ${reasonOf(error)}`);
  }
  await verdicts.save();
  const problems = pages.flatMap((page) =>
    problemsOf(crawl.publication, page, verdicts.get(page.path)?.findings ?? []),
  );
  return { visited: changed.length, problems };
}
