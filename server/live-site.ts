import { SkepError, type Problem } from './problem.js';
import { publish } from './routes/publish.js';
import type { Publication } from './routes/route.js';
import { readSite, type SiteOptions } from './site/read-site.js';
import type { Files, Source } from './sources/source.js';

export interface Update {
  problems: Problem[];
  /** False when the change was refused, and readers still get the last good site. */
  isPublished: boolean;
}

/** The newest good publication of a source. Each is swapped in whole, so no request sees two. */
export interface LiveSite {
  readonly current: Publication;
  /** Reads the source again, and resolves when a reading that began after the call has ended. */
  refresh(): Promise<void>;
  onUpdate(listener: (update: Update) => void): void;
  /** Refreshes whenever the source changes. */
  watch(): Promise<void>;
  close(): Promise<void>;
}

/** An editor's save is often several events. */
const SETTLE_MS = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export async function openSite(source: Source, options: SiteOptions): Promise<LiveSite> {
  let current = publish(await readSite(source, options));
  let lastRead = current.site;
  let lastFailure: string | undefined;
  const listeners: ((update: Update) => void)[] = [];
  let queue = Promise.resolve();
  let waiting: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;
  let stopWatching: Promise<() => Promise<void>> | undefined;

  async function update(): Promise<Update | undefined> {
    const files = await source.list();
    const isDue = lastRead.expires !== undefined && lastRead.expires <= new Date();
    if (lastFailure === undefined && !isDue && areSame(files, lastRead.files)) return undefined;
    const next = publish(await readSite({ ...source, list: async () => files }, options, lastRead));
    [lastRead, lastFailure] = [next.site, undefined];
    // An author wants to see what is broken. Readers want the site that worked.
    const isPublished = options.mode === 'dev' || next.isWhole || !current.isWhole;
    if (isPublished) current = next;
    return { problems: next.problems, isPublished };
  }

  function fail(error: unknown): Update | undefined {
    const message = error instanceof SkepError ? error.message : `The site could not be read: ${String(error)}`;
    if (message === lastFailure) return undefined;
    lastFailure = message;
    const problems: Problem[] = [{ severity: 'error', file: '', line: 1, message }];
    if (options.mode === 'dev') current = { ...current, problems };
    return { problems, isPublished: false };
  }

  function refresh(): Promise<void> {
    waiting ??= queue = queue.then(async () => {
      waiting = undefined;
      const result = await update().catch(fail);
      if (result) for (const listener of listeners) listener(result);
      if (stopWatching && !timer) refreshWhenDue();
    });
    return waiting;
  }

  function refreshIn(milliseconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      void refresh();
    }, milliseconds).unref();
  }

  function refreshWhenDue(): void {
    const wait = (lastRead.expires?.getTime() ?? NaN) - Date.now();
    if (wait > 0) refreshIn(Math.min(wait + 1, LONGEST_TIMER_MS));
  }

  return {
    get current() {
      return current;
    },
    refresh,
    onUpdate: (listener) => void listeners.push(listener),
    async watch() {
      stopWatching ??= source.watch(() => refreshIn(SETTLE_MS));
      await stopWatching;
      // Something may have changed before the watch began.
      await refresh();
    },
    async close() {
      const stop = await stopWatching;
      stopWatching = undefined;
      await stop?.();
      clearTimeout(timer);
      await queue;
    },
  };
}

function areSame(a: Files, b: Files): boolean {
  if (a.entries.size !== b.entries.size || JSON.stringify(a.problems) !== JSON.stringify(b.problems)) return false;
  return [...a.entries].every(([path, { version }]) => b.entries.get(path)?.version === version);
}
