import { randomUUID } from 'node:crypto';
import type { Browser, CDPSession, Protocol, Target } from 'puppeteer-core';

export const PHONE = { width: 360, height: 740 };

/** A tab driven over a bare protocol session, which spares it Puppeteer's tracking of each frame and request. */
export interface Tab {
  session: CDPSession;
  /** Runs a function in the tab. It is sent as text, so it must stand alone. */
  call<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>>;
}

export async function openTab(browser: Browser, url: string): Promise<Tab> {
  const session = await (await openWindow(browser)).createCDPSession();
  await Promise.all([session.send('Page.enable'), session.send('Emulation.setScrollbarsHidden', { hidden: true })]);
  // An alert() would stop the tab until someone answered it.
  session.on('Page.javascriptDialogOpening', () => {
    session.send('Page.handleJavaScriptDialog', { accept: false }).catch(() => undefined);
  });
  // This resolves once the new document has taken the old one's place.
  await session.send('Page.navigate', { url });

  const { objectId } = (await session.send('Runtime.evaluate', { expression: 'window' })).result;

  const call: Tab['call'] = async (work, ...args) => {
    // With its arguments apart, a function is compiled once.
    const options = {
      objectId,
      functionDeclaration: work.toString(),
      arguments: args.map((value) => ({ value })),
      awaitPromise: true,
      returnByValue: true,
    };
    const { result, exceptionDetails } = await session.send('Runtime.callFunctionOn', options, { timeout: 0 });
    if (exceptionDetails) throw new Error(describe(exceptionDetails));
    return result.value as never;
  };
  await call(
    () => new Promise((resolve) => (document.readyState === 'complete' ? resolve(0) : (onload = () => resolve(0)))),
  );
  return { session, call };
}

/** A window of its own, since a tab in the background is given no animation frames. */
async function openWindow(browser: Browser): Promise<Target> {
  const url = `about:blank#${randomUUID()}`;
  const session = await browser.target().createCDPSession();
  // Puppeteer would wait on for a browser that has gone, and so keep the command from ending.
  const waiting = new AbortController();
  const giveUp = (): void => waiting.abort(new Error('it closed while a window was opening'));
  browser.on('disconnected', giveUp);
  try {
    const [target] = await Promise.all([
      browser.waitForTarget((each) => each.url() === url, { signal: waiting.signal }),
      session.send('Target.createTarget', { url, newWindow: true }),
    ]);
    return target;
  } finally {
    browser.off('disconnected', giveUp);
    waiting.abort();
  }
}

export function describe({ exception, text }: Protocol.Runtime.ExceptionDetails): string {
  return String(exception?.description ?? exception?.value ?? text.replace(/^Uncaught /, '')).split('\n')[0] ?? '';
}
