import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { folderWith } from '../support/scratch.js';
import { deadEnd, findProgram, startGroup } from './programs.js';

const driverProgram = findProgram('WebKitWebDriver');
const displayProgram = findProgram('Xvfb');

/** WebDriver's codes for keys that type nothing. */
const KEYS = { Control: '\uE009', Enter: '\uE007', Escape: '\uE00C' };

/** Puppeteer does not drive WebKit, so this speaks WebDriver, of which the tests need only a few commands. */
export const webkit = {
  name: 'WebKit',
  obstacle:
    driverProgram && displayProgram
      ? undefined
      : 'WebKitWebDriver or Xvfb is not installed. On Debian: apt-get install webkit2gtk-driver xvfb',

  /** `atEnd` takes what must be stopped afterwards. */
  async start(atEnd) {
    const send = await startSession(await startDriver(atEnd), atEnd);
    const evaluate = (work, ...args) => send('/execute/sync', { script: `return (${work})(...arguments)`, args });
    const strike = (actions) => send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    const strokes = (type, keys) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
    return {
      resize: (width, height) => send('/window/rect', { width, height }),
      visit: (url) => send('/url', { url }),
      evaluate,
      async click(value) {
        const [element] = Object.values(await send('/element', { using: 'css selector', value }));
        await send(`/element/${element}/click`, {});
      },
      type: (text) => strike([...text].flatMap((key) => [...strokes('keyDown', [key]), ...strokes('keyUp', [key])])),
      press: (...keys) => strike([...strokes('keyDown', keys), ...strokes('keyUp', keys.toReversed())]),
      screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    };
  },
};

async function startDisplay(atEnd) {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24'];
  const { child, stop } = startGroup(displayProgram, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  atEnd(stop);
  const [number] = await once(child.stdout, 'data');
  return `:${String(number).trim()}`;
}

async function startDriver(atEnd) {
  const DISPLAY = await startDisplay(atEnd);
  const { port, close } = await deadEnd();
  await close();
  // A home of its own and no session bus, so that it touches nothing of the developer's desktop.
  const env = {
    DISPLAY,
    PATH: process.env.PATH,
    HOME: folderWith(),
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  };
  const { child, stop } = startGroup(driverProgram, [`--port=${port}`, '--host=127.0.0.1'], { env });
  atEnd(stop);
  const origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${origin}/status`).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`WebKitWebDriver ended with status ${child.exitCode}.`);
    await pause(50);
  }
  return origin;
}

async function startSession(origin, atEnd) {
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  const { port, close } = await deadEnd();
  atEnd(close);
  const proxy = {
    proxyType: 'manual',
    httpProxy: `127.0.0.1:${port}`,
    sslProxy: `127.0.0.1:${port}`,
    noProxy: ['127.0.0.1'],
  };
  const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { proxy } } });
  atEnd(() => send(`/session/${sessionId}`, undefined, 'DELETE'));
  return (path, body) => send(`/session/${sessionId}${path}`, body);
}
