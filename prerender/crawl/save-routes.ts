import { join } from 'node:path';
import { isWorthAThread, offThread } from '../../server/core/off-thread.js';
import type { Problem } from '../../server/core/problem.js';
import { programDigest } from '../../server/core/program.js';
import { savedAs } from '../../server/core/urls.js';
import { MANIFEST_PATH } from '../../server/routes/manifest.js';
import type { Publication, Route } from '../../server/routes/route.js';
import { eachRoute, fetchFrom, problemIn, type Crawl } from './crawl.js';
import { download, DOWNLOADER, keep, type Download, type Downloaded, type SavedBody } from './download.js';
import type { Output } from './output.js';

export interface Saved {
  bytes: number;
  /** Of each body, by its route's path. */
  digests: Map<string, string>;
  problems: Problem[];
}

/** Each route's body in the last build, with the digest of its data where it has one. */
type Bodies = [path: string, made: SavedBody & { inputs: string | undefined }][];

/** How many requests of each kind are open at once. The kinds go side by side, since each waits for other threads. */
const LANES = { late: 4, files: 4, text: 24 };

/**
 * Saves the response to every line of the server's manifest. A route whose data is unchanged keeps its last one.
 * The search index tends to come last, so `onPagesSaved` is told when all else is there.
 */
export async function saveRoutes(crawl: Crawl, output: Output, onPagesSaved?: (saved: Saved) => void): Promise<Saved> {
  const { server, publication } = crawl;
  const { urls, cache, documents } = publication.site;
  const manifest = (await fetchFrom(crawl, urls.href(MANIFEST_PATH))).text.trim().split('\n');
  const routes = manifest.flatMap((line) => publication.routes.get(urls.pathOf(line) ?? '') ?? []);

  const key = `bodies ${output.folder} ${programDigest()}`;
  const before = new Map(JSON.parse(String((output.hasPrevious && (await cache.get(key))) || '[]')) as Bodies);
  const after: Bodies = [];

  const run = (job: Download): Promise<Downloaded> =>
    isWorthAThread(documents.size) ? offThread<typeof download>(DOWNLOADER, 'download', job) : download(job);
  const saved: Saved = { bytes: 0, digests: new Map(), problems: [] };

  async function save(route: Route): Promise<void> {
    const { path } = route;
    const [name, pathname, last] = [savedAs(path), urls.href(path), before.get(path)];
    const inputs = await digestOf(route, publication);
    const previous = last && { ...last, file: join(output.folder, name) };
    const isUnchanged = previous && inputs !== undefined && previous.inputs === inputs;
    const job = { url: server.origin + pathname, previous, givesWay: route.redirectTo !== undefined };
    const { status, digest, stamp, bytes } = await output.write(
      name,
      async (file) => (isUnchanged && keep(previous, file)) || run({ ...job, file }),
    );
    if (status >= 400) {
      const reason = server.failureOf(pathname) ?? `status ${status}`;
      saved.problems.push(problemIn(route, 'error', `${path} could not be rendered: ${reason}`));
    } else after.push([path, { inputs, digest, stamp }]);
    saved.digests.set(path, digest);
    saved.bytes += bytes;
    crawl.onProgress?.({ stage: 'Saving', done: saved.digests.size, total: routes.length });
  }

  const saveLane = (lane: keyof typeof LANES): Promise<void> =>
    eachRoute(
      crawl,
      routes.filter((route) => laneOf(route) === lane),
      new Array<typeof save>(LANES[lane]).fill(save),
    );
  await Promise.all([
    saveLane('late'),
    Promise.all([saveLane('files'), saveLane('text')]).then(() => onPagesSaved?.(saved)),
  ]);
  await cache.set(key, Buffer.from(JSON.stringify(after)));
  return saved;
}

/** Data that cannot be made is met again when the route is rendered, and reported there. */
async function digestOf(route: Route, publication: Publication): Promise<string | undefined> {
  try {
    return await route.digest?.(publication);
  } catch {
    return undefined;
  }
}

function laneOf({ type, isLate }: Route): keyof typeof LANES {
  return isLate ? 'late' : type.startsWith('text/') ? 'text' : 'files';
}
