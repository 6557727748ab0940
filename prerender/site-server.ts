import { Agent, get } from 'node:http';
import { createApp } from '../server/http/app.js';
import { listen } from '../server/http/listen.js';
import { reasonOf } from '../server/problem.js';
import type { Publication } from '../server/routes/route.js';

export interface Fetched {
  body: Buffer;
  /** Why the server could not render it. */
  failure?: string;
}

/** The site's own app on a free loopback port, for the length of one command. */
export interface SiteServer {
  origin: string;
  /** An empty document of the same origin, in which a browser can hold frames. */
  blankUrl: string;
  fetch(pathname: string): Promise<Fetched>;
  close(): Promise<void>;
}

const BLANK_PATH = '/_skep/blank';

export async function serveSite(publication: Publication): Promise<SiteServer> {
  const failures = new Map<string, string>();
  const app = createApp({ current: publication }, { onError: (error, path) => failures.set(path, reasonOf(error)) });
  const { origin, close } = await listen(
    (request, response) => {
      // Over loopback, compressing only costs time.
      delete request.headers['accept-encoding'];
      if (request.url !== BLANK_PATH) app(request, response);
      else response.setHeader('Content-Type', 'text/html').end('<!doctype html><link rel="icon" href="data:,">');
    },
    '127.0.0.1',
    0,
  );
  const agent = new Agent({ keepAlive: true });
  const fetch = (pathname: string): Promise<Fetched> =>
    new Promise((resolve, reject) => {
      get(origin + pathname, { agent }, (response) => {
        const { statusCode = 0 } = response;
        const failure = statusCode < 400 ? undefined : (failures.get(pathname) ?? `status ${statusCode}`);
        const chunks: Buffer[] = [];
        response.on('data', (chunk: Buffer) => chunks.push(chunk));
        response.on('end', () => resolve({ body: Buffer.concat(chunks), failure }));
        response.on('error', reject);
      }).on('error', reject);
    });
  return {
    origin,
    blankUrl: origin + BLANK_PATH,
    fetch,
    close: () => {
      agent.destroy();
      return close();
    },
  };
}
