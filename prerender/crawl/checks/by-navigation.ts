import type { Browser, CDPSession, Protocol } from 'puppeteer-core';
import { describe, openTab, PHONE } from '../../browser/tab.js';
import { fetchFrom, type Crawl } from '../crawl.js';
import { describeViolation, type Violation } from './blocked.js';
import { loadInFrame, watchPolicy } from './in-page.js';

/** What the browser made of one page. */
export interface PageCheck {
  findings: string[];
  /** The URL paths of what the page asked its own site for. */
  requested: string[];
}

/** Navigates to one page at a time. */
export type CheckByNavigation = (pathname: string) => Promise<PageCheck>;

const BINDING = 'skepBlocked';

interface Visit {
  findings: Set<string>;
  requested: Set<string>;
  pending: Set<string>;
  /** Stylesheets that Chrome gave up on with no status. That is all it tells of an `@import` that fails. */
  dropped: Set<string>;
  exceptions: Protocol.Runtime.ExceptionDetails[];
  /** The kinds of thing that it asked other hosts for, which this browser cannot reach. */
  missed: Set<string>;
  onSettled?: () => void;
}

/** Opens a tab that traces every exception and request of a phone-sized frame. */
export async function openNavigator(crawl: Crawl, browser: Browser): Promise<CheckByNavigation> {
  const { origin, blankUrl } = crawl.server;
  const { session, call } = await openTab(browser, blankUrl);
  const newVisit = (): Visit => ({
    findings: new Set(),
    requested: new Set(),
    pending: new Set(),
    dropped: new Set(),
    exceptions: [],
    missed: new Set(),
  });
  let current = newVisit();
  session.on('Runtime.exceptionThrown', ({ exceptionDetails }) => current.exceptions.push(exceptionDetails));
  session.on('Runtime.bindingCalled', ({ payload }) => {
    current.findings.add(describeViolation(JSON.parse(payload) as Violation));
  });
  watchRequests(session, () => current, origin);
  await Promise.all([
    session.send('Runtime.enable'),
    session.send('Runtime.addBinding', { name: BINDING }),
    session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
    session.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${watchPolicy.toString()})('${BINDING}')` }),
  ]);

  return async (pathname) => {
    // The last page goes first, so that nothing of it can be laid at this one's door.
    await call(() => document.body.replaceChildren());
    const visit = (current = newVisit());
    const { overflow } = await call(loadInFrame, origin + pathname, PHONE);
    if (visit.pending.size > 0) await settled(visit);

    for (const dropped of visit.dropped) {
      const { status } = await fetchFrom(crawl, dropped);
      if (status >= 400) visit.findings.add(failedRequest(dropped, `status ${status}`));
    }
    for (const exception of visit.exceptions) {
      if (!comesOfBeingOffline(exception, visit.missed)) visit.findings.add(findingOf(exception));
    }
    if (overflow) {
      const { width, culprit } = overflow;
      visit.findings.add(`The page scrolls sideways at ${PHONE.width} px: ${culprit} makes it ${width} px wide.`);
    }
    // The port differs from run to run, and means nothing to an author.
    const findings = [...visit.findings].map((finding) => finding.replaceAll(origin, '')).sort();
    return { findings, requested: [...visit.requested].sort() };
  };
}

function failedRequest(pathname: string, failure: string): string {
  return `The page asked for ${pathname}, which failed: ${failure}.`;
}

/** Where it arose in an island, the frames of its stack follow on further lines. */
function findingOf(exception: Protocol.Runtime.ExceptionDetails): string {
  const frames = exception.exception?.description?.match(/\/_skep\/islands\/\S+\.js:\d+:\d+/g) ?? [];
  return [`A script failed: ${describe(exception)}`, ...frames].join('\n');
}

/** A site's script may fetch from another host, or use what a script from there defines. For a reader, both work. */
function comesOfBeingOffline(exception: Protocol.Runtime.ExceptionDetails, missed: ReadonlySet<string>): boolean {
  if (missed.size === 0 || /\/_skep\/(?!islands\/)/.test(exception.url ?? '')) return false;
  const said = describe(exception);
  const isMissingName = /is not defined|is not a (?:function|constructor)|properties of undefined/.test(said);
  return said.includes('Failed to fetch') || (isMissingName && missed.has('Script'));
}

function watchRequests(session: CDPSession, current: () => Visit, origin: string): void {
  const requests = new Map<string, { visit: Visit; pathname: string }>();
  const end = (id: string, failure?: string): void => {
    const request = requests.get(id);
    if (!request) return;
    const { visit, pathname } = request;
    requests.delete(id);
    visit.pending.delete(id);
    if (failure) visit.findings.add(failedRequest(pathname, failure));
    if (visit.pending.size === 0) visit.onSettled?.();
  };
  session.on('Network.requestWillBeSent', ({ requestId, request, type = '' }) => {
    const visit = current();
    if (/^https?:/.test(request.url) && !request.url.startsWith(`${origin}/`)) visit.missed.add(type);
    if (!request.url.startsWith(`${origin}/`)) return end(requestId);
    const { pathname } = new URL(request.url);
    requests.set(requestId, { visit, pathname });
    visit.requested.add(pathname);
    visit.pending.add(requestId);
  });
  session.on('Network.responseReceived', ({ requestId, response: { status } }) => {
    end(requestId, status >= 400 ? `status ${status}` : undefined);
  });
  session.on('Network.loadingFailed', ({ requestId, type, errorText, canceled, blockedReason }) => {
    const request = requests.get(requestId);
    if (request && canceled && type === 'Stylesheet') request.visit.dropped.add(request.pathname);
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
