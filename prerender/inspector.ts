import type { Browser, CDPSession, Protocol } from 'puppeteer-core';
import { loadInFrame, watchPolicy, type Seen } from './in-page.js';

const PHONE = { width: 360, height: 740 };

/** What the browser made of one page. */
export interface Inspection {
  findings: string[];
  /** The URL path of everything that the page asked its own site for. */
  requested: string[];
}

/** Loads one page at a time. */
export type Inspect = (pathname: string) => Promise<Inspection>;

interface Visit {
  findings: Set<string>;
  requested: Set<string>;
  pending: Set<string>;
  onSettled?: () => void;
}

/**
 * Opens a tab with `count` phone-sized frames, and gives a function for each. Reusing same-origin frames over a bare
 * protocol session costs about a third of `page.goto`, and a frame still runs its scripts and is laid out.
 * `hostUrl` is any same-origin document without a policy of its own against inline styles or frames.
 */
export async function openInspectors(browser: Browser, hostUrl: string, count: number): Promise<Inspect[]> {
  const { origin } = new URL(hostUrl);
  const session = await openTab(browser, hostUrl);
  const names = Array.from({ length: count }, (_, index) => `frame-${index}`);
  const frames = names.map(
    (name) => `<iframe name="${name}" width="${PHONE.width}" height="${PHONE.height}"></iframe>`,
  );
  await evaluate(session, `document.body.innerHTML = ${JSON.stringify(frames.join(''))}; document.body.hidden = false`);
  const { frameTree } = await session.send('Page.getFrameTree');

  const visits = new Map<string, Visit>();
  watchExceptions(session, visits);
  watchRequests(session, visits, origin);
  await Promise.all([
    session.send('Runtime.enable'),
    session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
    session.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${watchPolicy.toString()})()` }),
  ]);

  return (frameTree.childFrames ?? []).map(({ frame }) => async (pathname) => {
    const visit: Visit = { findings: new Set(), requested: new Set(), pending: new Set() };
    visits.set(frame.id, visit);
    const call = `(${loadInFrame.toString()})(${JSON.stringify(frame.name)}, ${JSON.stringify(origin + pathname)})`;
    const { violations, overflow } = (await evaluate(session, call)) as Seen;
    if (visit.pending.size > 0) await settled(visit);

    for (const violation of violations) visit.findings.add(`The Content Security Policy blocked ${violation}.`);
    if (overflow) {
      const { width, culprit } = overflow;
      visit.findings.add(`The page scrolls sideways at ${PHONE.width} px: ${culprit} makes it ${width} px wide.`);
    }
    // The port differs from run to run, and means nothing to an author.
    const findings = [...visit.findings].map((finding) => finding.replaceAll(origin, '')).sort();
    return { findings, requested: [...visit.requested].sort() };
  });
}

async function openTab(browser: Browser, url: string): Promise<CDPSession> {
  const target = await browser.waitForTarget((each) => each.type() === 'page');
  const session = await target.createCDPSession();
  await session.send('Page.enable');
  await session.send('Emulation.setScrollbarsHidden', { hidden: true });
  // An alert() would stop every frame until someone answered it.
  session.on('Page.javascriptDialogOpening', () => {
    session.send('Page.handleJavaScriptDialog', { accept: false }).catch(() => undefined);
  });
  const loaded = new Promise((resolve) => session.once('Page.loadEventFired', resolve));
  await session.send('Page.navigate', { url });
  await loaded;
  return session;
}

async function evaluate(session: CDPSession, expression: string): Promise<unknown> {
  const options = { expression, awaitPromise: true, returnByValue: true };
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', options, { timeout: 0 });
  if (exceptionDetails) throw new Error(describe(exceptionDetails));
  return result.value;
}

function describe({ exception, text }: Protocol.Runtime.ExceptionDetails): string {
  return String(exception?.description ?? exception?.value ?? text).split('\n')[0] ?? '';
}

function watchExceptions(session: CDPSession, visits: Map<string, Visit>): void {
  const byContext = new Map<number | undefined, Visit | undefined>();
  session.on('Runtime.executionContextCreated', ({ context }) => {
    byContext.set(context.id, visits.get((context.auxData as { frameId: string }).frameId));
  });
  session.on('Runtime.exceptionThrown', ({ exceptionDetails }) => {
    byContext.get(exceptionDetails.executionContextId)?.findings.add(`A script failed: ${describe(exceptionDetails)}`);
  });
}

function watchRequests(session: CDPSession, visits: Map<string, Visit>, origin: string): void {
  const requests = new Map<string, { visit: Visit; pathname: string }>();
  const end = (id: string, failure?: string): void => {
    const request = requests.get(id);
    if (!request) return;
    const { visit, pathname } = request;
    requests.delete(id);
    visit.pending.delete(id);
    if (failure) visit.findings.add(`The page asked for ${pathname}, which failed: ${failure}.`);
    if (visit.pending.size === 0) visit.onSettled?.();
  };
  session.on('Network.requestWillBeSent', ({ requestId, frameId = '', request }) => {
    const visit = visits.get(frameId);
    if (!visit || !request.url.startsWith(`${origin}/`)) return end(requestId);
    const { pathname } = new URL(request.url);
    requests.set(requestId, { visit, pathname });
    visit.requested.add(pathname);
    visit.pending.add(requestId);
  });
  session.on('Network.responseReceived', ({ requestId, response: { status } }) => {
    end(requestId, status >= 400 ? `status ${status}` : undefined);
  });
  session.on('Network.loadingFailed', ({ requestId, errorText, canceled, blockedReason }) => {
    end(requestId, canceled || blockedReason === 'csp' ? undefined : errorText);
  });
}

/** A script's own requests do not hold up the load event. One that never ends is no fault, so the wait is short. */
function settled(visit: Visit): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, 2000);
    visit.onSettled = () => {
      clearTimeout(timer);
      resolve();
    };
  });
}
