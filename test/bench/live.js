// Measures `skep dev` and `skep serve`. All load goes to loopback, for a fixed time.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { measure, median } from './measure.js';

export const SKEP = fileURLToPath(new URL('../../lib/cli/main.js', import.meta.url));
export const PAGE = { file: 'section-1/page-30.md', path: '/section-1/page-30/' };
const LOOPBACK = ['--host', '127.0.0.1', '--port', '0'];
const LOAD_SECONDS = 4;

/** Runs `work(origin)` while a server runs. Its output goes to a file, as a log would. */
async function withServer(args, scratch, work) {
  const log = join(scratch, `server-${Math.random().toString(36).slice(2)}.log`);
  const child = spawn(process.execPath, args, { cwd: scratch, stdio: ['ignore', openSync(log, 'w'), 'inherit'] });
  try {
    while (child.exitCode === null) {
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(readFileSync(log, 'utf8'))?.[0];
      if (origin) return await work(origin);
      await sleep(5);
    }
    throw new Error(`${args.join(' ')} ended early.`);
  } finally {
    child.kill('SIGKILL');
  }
}

async function text(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.text();
}

/** Seconds from the command to the first page, and from a save until the browser has been told and has the new page. */
export function measureDev(corpus, scratch) {
  const started = performance.now();
  return withServer([SKEP, 'dev', corpus, ...LOOPBACK], scratch, async (origin) => {
    await text(origin + PAGE.path);
    const seconds = (performance.now() - started) / 1000;
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/_skep/reload`);
    await once(socket, 'message');
    const save = await median(9, 'seconds', async () => {
      await sleep(700);
      const marker = `saved${Date.now()}`;
      const saved = performance.now();
      appendFileSync(join(corpus, PAGE.file), `\n${marker}\n`);
      await once(socket, 'message');
      if (!(await text(origin + PAGE.path)).includes(marker)) throw new Error('The reloaded page is the old one.');
      return { seconds: (performance.now() - saved) / 1000 };
    });
    socket.terminate();
    return { seconds, saveSeconds: save.seconds };
  });
}

/** Requests a second for one cached, gzipped page, from Skep and from bare Express in turns. */
export function measureServe(corpus, scratch) {
  const load = async (url) => {
    const cwd = join(scratch, 'autocannon');
    const flags = ['--json', '-c', '32', '-d', String(LOAD_SECONDS), '-H', 'Accept-Encoding=gzip'];
    const { stdout } = await measure({ command: [join(cwd, 'node_modules/.bin/autocannon'), ...flags, url], cwd });
    const { requests, non2xx, errors } = JSON.parse(stdout);
    if (non2xx + errors > 0) throw new Error(`${non2xx + errors} requests to ${url} failed.`);
    return requests.average;
  };
  return withServer([SKEP, 'serve', corpus, ...LOOPBACK], scratch, async (origin) => {
    const file = join(scratch, 'page.html');
    writeFileSync(file, await text(origin + PAGE.path));
    return withServer([fileURLToPath(new URL('bare-express.js', import.meta.url)), file], scratch, async (baseline) => {
      const round = async () => {
        const [skep, bare] = [await load(origin + PAGE.path), await load(baseline + PAGE.path)];
        return { skep, bare, ratio: skep / bare };
      };
      // The first round only warms both up.
      await round();
      return median(3, 'ratio', round);
    });
  });
}
