import { digest } from '../server/digest.js';
import { SkepError, type Problem } from '../server/problem.js';
import { MANIFEST_PATH } from '../server/routes/manifest.js';
import type { Publication, Route } from '../server/routes/route.js';
import { severityOfChecks } from '../server/site/settings.js';
import { savedAs } from '../server/urls.js';
import type { Inspect, Inspection } from './inspector.js';
import type { Output } from './output.js';
import type { SiteServer } from './site-server.js';

export interface Progress {
  stage: 'Saving' | 'Checking';
  done: number;
  total: number;
}

export interface Crawl {
  publication: Publication;
  server: SiteServer;
  /** How long one route may take. */
  timeoutMs: number;
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const PARALLEL_REQUESTS = 4;

export interface Saved {
  bytes: number;
  /** Of each body, by its route's path. */
  digests: Map<string, string>;
  problems: Problem[];
}

/** Saves the response to every line of the server's manifest. */
export async function saveRoutes(crawl: Crawl, output: Output): Promise<Saved> {
  const { server, publication } = crawl;
  const { urls } = publication.site;
  const manifest = (await server.fetch(urls.href(MANIFEST_PATH))).body.toString().trim().split('\n');
  const routes = manifest.flatMap((line) => publication.routes.get(urls.pathOf(line) ?? '') ?? []);
  const problems: Problem[] = [];
  const digests = new Map<string, string>();
  let bytes = 0;
  const save = async (route: Route): Promise<void> => {
    const { body, failure } = await server.fetch(urls.href(route.path));
    crawl.signal.throwIfAborted();
    if (failure) problems.push(problemIn(route, 'error', `${route.path} could not be rendered: ${failure}`));
    else output.write(savedAs(route.path), body, route.redirectTo !== undefined);
    digests.set(route.path, digest(body));
    bytes += body.length;
  };
  await eachRoute(
    crawl,
    'Saving',
    routes,
    Array.from({ length: PARALLEL_REQUESTS }, () => save),
  );
  return { bytes, digests, problems };
}

/** Loads pages in the browser, and gives what it made of each, by path. */
export async function inspectPages(
  crawl: Crawl,
  pages: Route[],
  inspectors: Inspect[],
): Promise<Map<string, Inspection>> {
  const { urls } = crawl.publication.site;
  const inspections = new Map<string, Inspection>();
  const workers = inspectors.map((inspect) => async ({ path }: Route) => {
    inspections.set(path, await inspect(urls.href(path)));
  });
  await eachRoute(crawl, 'Checking', pages, workers);
  return inspections;
}

/** What the browser found in a page, against its source file. */
export function problemsOf({ site }: Publication, page: Route, findings: string[]): Problem[] {
  const where = page.source ? '' : ` (${page.path})`;
  return findings.map((finding) => problemIn(page, severityOfChecks(site.settings), finding + where));
}

function problemIn({ source }: Route, severity: Problem['severity'], message: string): Problem {
  return { severity, file: source?.file ?? '', line: source?.line ?? 1, message };
}

/** Shares routes out among workers. The first failure, time-out or interruption ends it. */
async function eachRoute(
  { signal, timeoutMs, onProgress }: Crawl,
  stage: Progress['stage'],
  routes: Route[],
  workers: ((route: Route) => Promise<void>)[],
): Promise<void> {
  const queue = routes.values();
  const timers = new Set<NodeJS.Timeout>();
  let done = 0;
  await new Promise((resolve, reject) => {
    const tooSlow = ({ path, source }: Route): void =>
      reject(
        new SkepError(
          `${source?.file ?? path} did not load within ${timeoutMs / 1000} s. To wait longer, use --timeout.`,
        ),
      );
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    const running = workers.map(async (work) => {
      for (const route of queue) {
        const timer = setTimeout(tooSlow, timeoutMs, route);
        timers.add(timer);
        await work(route);
        clearTimeout(timer);
        timers.delete(timer);
        signal.throwIfAborted();
        onProgress?.({ stage, done: ++done, total: routes.length });
      }
    });
    Promise.all(running).then(resolve, reject);
  }).finally(() => timers.forEach(clearTimeout));
}
