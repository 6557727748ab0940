import type { Agent } from 'undici';

export const FETCHER = import.meta.url;

let agent: Promise<Agent> | undefined;

/** Its own, so that a proxy which an embedding program has set is not asked. A thread that makes no request loads none. */
function loadAgent(): Promise<Agent> {
  // The crawl has the time limit.
  return (agent ??= import('undici').then(({ Agent }) => new Agent({ headersTimeout: 0, bodyTimeout: 0 })));
}

export async function fetchText(url: string): Promise<{ status: number; text: string }> {
  const { status, body } = await fetchBody(url);
  return { status, text: body.toString() };
}

export async function fetchBody(url: string): Promise<{ status: number; body: Buffer }> {
  const { status, chunks } = await fetchChunks(url);
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return { status, body: Buffer.concat(all) };
}

/** The body comes piece by piece, and must be read to its end. */
export async function fetchChunks(url: string): Promise<{ status: number; chunks: AsyncIterable<Buffer> }> {
  const { origin, pathname: path } = new URL(url);
  const { statusCode, body } = await (await loadAgent()).request({ origin, path, method: 'GET' }).catch(brokenOff);
  async function* chunks(): AsyncIterable<Buffer> {
    try {
      yield* body;
    } catch (error) {
      brokenOff(error);
    }
  }
  return { status: statusCode, chunks: chunks() };
}

function brokenOff(cause: unknown): never {
  throw new Error('the server gave no whole answer', { cause });
}
