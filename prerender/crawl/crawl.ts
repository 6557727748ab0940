import { setImmediate } from 'node:timers/promises';
import { isWorthAThread, offThread } from '../../server/core/off-thread.js';
import { SkepError, type Problem } from '../../server/core/problem.js';
import type { Publication, Route } from '../../server/routes/route.js';
import { FETCHER, fetchText } from '../loopback/fetch-body.js';
import type { SiteServer } from '../loopback/site-server.js';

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
  /** Whether the browser navigates to every page, and writes none into a reused frame. */
  navigate?: boolean;
  onProgress?: (progress: Progress) => void;
}

export function problemIn({ source }: Route, severity: Problem['severity'], message: string): Problem {
  return { severity, file: source?.file ?? '', line: source?.line ?? 1, message };
}

/** On a large site the helper thread makes every request, so only that one loads and warms up an HTTP client. */
export function fetchFrom({ server, publication }: Crawl, pathname: string): ReturnType<typeof fetchText> {
  const url = server.origin + pathname;
  const isLarge = isWorthAThread(publication.site.documents.size);
  return isLarge ? offThread<typeof fetchText>(FETCHER, 'fetchText', url) : fetchText(url);
}

/** Shares routes out among workers. The first failure, time-out or interruption ends it. */
export async function eachRoute(
  { signal, timeoutMs }: Crawl,
  routes: Route[],
  workers: ((route: Route) => Promise<void>)[],
): Promise<void> {
  const queue = routes.values();
  let done = 0;
  const timers = new Set<NodeJS.Timeout>();
  await new Promise((resolve, reject) => {
    const tooSlow = ({ path, source }: Route): void => {
      const message = `${source?.file ?? path} did not load within ${timeoutMs / 1000} s. To wait longer, use --timeout.`;
      reject(new SkepError(message));
    };
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    const running = workers.map(async (work) => {
      for (const route of queue) {
        const timer = setTimeout(tooSlow, timeoutMs, route).unref();
        timers.add(timer);
        await work(route);
        // Work that needed no request would otherwise never let the server, or a signal, have its turn.
        if (++done % 4 === 0) await setImmediate();
        clearTimeout(timer);
        timers.delete(timer);
        signal.throwIfAborted();
      }
    });
    Promise.all(running).then(resolve, reject);
  }).finally(() => timers.forEach(clearTimeout));
}
