import { expect } from 'chai';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createApp } from '../../../lib/server/http/app.js';
import { listen } from '../../../lib/server/http/listen.js';
import { serve } from '../../support/browser.js';
import { ask, gate, withRoutes } from '../../support/live.js';
import { afterTest, eventually, write } from '../../support/scratch.js';
import { open } from '../../support/site.js';

const base = async () => (await open({ 'oven.md': '# Oven' })).live.current;
const isHit = ({ headers }) => headers['server-timing'].includes('cache;desc=hit');

describe('the result cache', () => {
  it('renders once for requests that come together, whatever their encodings', async () => {
    const held = gate();
    let [renders, arrived] = [0, 0];
    const app = createApp({ current: withRoutes(await base(), { '/slow/': () => (renders++, held) }) });
    const origin = await serve((request, response) => (arrived++, app(request, response)));
    const encodings = ['br', 'gzip', 'identity', 'br', 'gzip'];
    const answers = encodings.map((name) => fetch(`${origin}/slow/`, { headers: { 'Accept-Encoding': name } }));
    await eventually(() => arrived === encodings.length);
    held.open('clay '.repeat(500));
    for (const answer of answers) expect(await (await answer).text()).to.equal('clay '.repeat(500));
    expect(renders).to.equal(1);
  });

  it('drops what was used least when it is full, and does not take a body that would fill it', async () => {
    const sized = (size) => () => 'x'.repeat(size);
    const renders = { '/a': sized(40_000), '/b': sized(40_000), '/c': sized(40_000), '/huge': sized(90_000) };
    const origin = await serve(createApp({ current: withRoutes(await base(), renders) }, { cacheBytes: 100_000 }));
    const hits = [];
    for (const path of ['/a', '/b', '/a', '/c', '/huge', '/huge', '/a', '/c', '/b']) {
      if (isHit(await ask(origin, path))) hits.push(path);
    }
    expect(hits).to.eql(['/a', '/a', '/c']);
  });

  it('can be turned off', async () => {
    const origin = await serve(createApp({ current: await base() }, { cacheBytes: 0 }));
    await ask(origin, '/oven/');
    const second = await ask(origin, '/oven/');
    expect([second.status, isHit(second)]).to.eql([200, false]);
  });

  it('never serves for a new site what a slow render made for the old one', async () => {
    const held = gate();
    let hasBegun = false;
    const site = { current: withRoutes(await base(), { '/page/': () => ((hasBegun = true), held) }) };
    const origin = await serve(createApp(site));
    const early = ask(origin, '/page/');
    await eventually(() => hasBegun);
    site.current = withRoutes(site.current, { '/page/': () => 'new' });
    expect((await ask(origin, '/page/')).text).to.equal('new');
    held.open('old');
    expect([(await early).text, (await ask(origin, '/page/')).text]).to.eql(['old', 'new']);
  });

  it('lets sites that were replaced be collected', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const { live, app, folder } = await open({
      'content/site.yaml': 'title: Kiln\nlocales: [de]\nlikes: true',
      'content/docs/oven.md': '# Oven',
      'content/posts/2024-05-01-glaze.md': '---\ntags: clay\n---\n# Glaze\n\n![Pot](/pot.svg)',
      'public/pot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    });
    const origin = await serve(app);
    const old = [];
    async function readAndEdit(round) {
      for (const path of [...live.current.routes.keys(), '/none/']) await ask(origin, path);
      old.push(new WeakRef(live.current.site));
      write(folder, { 'content/docs/oven.md': `# Oven ${'!'.repeat(round)}` });
      await live.refresh();
    }
    // lunr makes an Error as it loads, and that stack trace holds the one site that was being served just then.
    await readAndEdit(0);
    old.pop();
    for (const round of [1, 2, 3]) await readAndEdit(round);
    for (let tries = 0; tries < 10; tries++) await new Promise((resolve) => setTimeout(resolve, 10)).then(collect);
    expect(old.filter((site) => site.deref())).to.have.length(0);
  });
});

describe('the concurrency limit', () => {
  async function busy() {
    const held = gate();
    let begun = 0;
    const slow = () => (begun++, held);
    const current = withRoutes(await base(), { '/a/': slow, '/b/': slow, '/c/': () => 'c' });
    const origin = await serve(createApp({ current }, { maxRequests: 2 }));
    return { origin, held, isFull: () => eventually(() => begun === 2) };
  }

  it('sheds load with 503 and Retry-After, while /health and cached pages answer', async () => {
    const { origin, held, isFull } = await busy();
    await ask(origin, '/oven/');
    const waiting = [ask(origin, '/a/'), ask(origin, '/b/')];
    await isFull();
    const { status, headers } = await ask(origin, '/c/');
    expect([status, headers['retry-after']]).to.eql([503, '1']);
    expect(headers['server-timing']).to.include('total');
    for (const path of ['/health', '/oven/']) expect((await ask(origin, path)).status).to.equal(200);
    held.open('done');
    await Promise.all(waiting);
    expect((await ask(origin, '/c/')).status).to.equal(200);
  });

  it('frees the places of a reader who leaves, also of requests that were queued on one connection', async () => {
    const { origin, isFull } = await busy();
    const socket = connect(new URL(origin).port, '127.0.0.1');
    socket.write('GET /a/ HTTP/1.1\r\nHost: a\r\n\r\nGET /b/ HTTP/1.1\r\nHost: a\r\n\r\n');
    await isFull();
    socket.destroy();
    await eventually(async () => (await ask(origin, '/c/')).status === 200);
    ask(origin, '/a/').catch(() => undefined);
    await ask(origin, '/health');
    expect((await ask(origin, '/oven/')).status).to.equal(200);
  });
});

describe('a listening server', () => {
  async function listening(app, timeouts) {
    const server = await listen(app, '127.0.0.1', 0, timeouts);
    afterTest(server.close);
    return { ...server, socket: connect(new URL(server.origin).port, '127.0.0.1') };
  }
  const NEVER = 600_000;

  for (const [part, sent, timeouts] of [
    ['headers', 'GET / HTTP/1.1\r\nHost: a\r\n', { headers: 100, request: NEVER, stalled: NEVER }],
    [
      'body',
      'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n1',
      { headers: 100, request: 200, stalled: NEVER },
    ],
  ]) {
    it(`answers 408 when it never gets the end of a request's ${part}`, async () => {
      const { socket } = await listening(() => undefined, timeouts);
      socket.write(sent);
      expect(await text(socket)).to.match(/^HTTP\/1.1 408/);
    });
  }

  it('hangs up on an answer that makes no headway', async () => {
    const { socket } = await listening(() => undefined, { headers: NEVER, request: NEVER, stalled: 100 });
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    expect(await text(socket)).to.equal('');
  });

  it('lets a slow reader finish a download when it drains', async () => {
    const size = 32 * 2 ** 20;
    const { socket, server, drain } = await listening((_request, response) => response.end(Buffer.alloc(size, 'x')));
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await once(server, 'request');
    const drained = drain(NEVER);
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect((await text(socket)).split('\r\n\r\n')[1].length).to.equal(size);
    await drained;
  });

  it('stops waiting for a request that never ends', async () => {
    const { socket, server, drain } = await listening(() => undefined);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await once(server, 'request');
    await drain(100);
    expect(await text(socket)).to.equal('');
  });
});
