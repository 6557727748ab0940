import { fails, hasErrors, reasonOf, SkepError, sortProblems, type Problem } from '../server/problem.js';
import { pagesOf, type Publication } from '../server/routes/route.js';
import { launchChrome } from './browser.js';
import { checkPages, saveRoutes, type Crawl } from './crawl.js';
import { openInspectors } from './inspector.js';
import { openOutput } from './output.js';
import { serveSite } from './site-server.js';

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
    const chrome = hasErrors(saved.problems) ? undefined : await launching;
    const found = chrome
      ? await checkPages(crawl, pages, await openInspectors(chrome.browser, server.blankUrl, FRAMES)).catch(explain)
      : [];

    const problems = sortProblems([...result.problems, ...saved.problems, ...found]);
    const isWritten = !fails(problems, options.strict);
    signal.throwIfAborted();
    if (isWritten) output.commit();
    return { ...result, isWritten, visited: chrome ? pages.length : 0, bytes: saved.bytes, problems };
  } finally {
    ended.abort();
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

function explain(error: unknown): never {
  throw error instanceof SkepError
    ? error
    : new SkepError(`The browser stopped before the last page: ${reasonOf(error)}`);
}
