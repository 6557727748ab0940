import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterTest } from './scratch.js';

/** One request exactly as given: the path is not tidied, no header is added, and the body is not unpacked. */
export async function ask(origin, path, { method = 'GET', headers } = {}) {
  const [response] = await once(request(origin, { path, method, headers, agent: false }).end(), 'response');
  const body = await buffer(response);
  return { status: response.statusCode, headers: response.headers, body, text: body.toString() };
}

/** A publication with more routes, given as `{ path: render }`. */
export function withRoutes(publication, renders, type = 'text/html; charset=utf-8') {
  const added = Object.entries(renders).map(([path, render]) => [path, { path, type, render }]);
  return { ...publication, routes: new Map([...publication.routes, ...added]) };
}

/** A promise that the test resolves by calling `open`. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** Moves `performance.now()` on, for the rest of the test. */
export function skip(milliseconds) {
  const { now } = performance;
  performance.now = () => now.call(performance) + milliseconds;
  afterTest(() => (performance.now = now));
}

/** The whole lines of a server's log. */
export function logOf({ output }) {
  const lines = output.stdout.split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

export async function healthOf(origin) {
  return (await fetch(`${origin}/health`)).json();
}
