import { availableParallelism } from 'node:os';
import type { Browser } from 'puppeteer-core';
import { reasonOf, SkepError, type Problem } from '../../../server/core/problem.js';
import { decodeLeniently } from '../../../server/core/urls.js';
import { severityOfChecks } from '../../../server/project/settings/settings.js';
import type { Publication, Route } from '../../../server/routes/route.js';
import { openTab, PHONE, type Tab } from '../../browser/tab.js';
import { eachRoute, fetchFrom, problemIn, type Crawl } from '../crawl.js';
import { openNavigator, type CheckByNavigation, type PageCheck } from './by-navigation.js';
import { checkInReusedFrame } from './in-reused-frame.js';
import { reusablePage } from './reusable-page.js';

/** Each tab is a process. Its second frame has work ready while the first waits for the server. */
const FRAMES_A_TAB = 2;
const MOST_TABS = 6;
const PAGES_FOR_ANOTHER_TAB = 25;

/** Loads pages in the browser, and gives what it made of each, by path. */
type CheckPages = (pages: Route[]) => Promise<Map<string, PageCheck>>;

/**
 * Navigating costs Chrome about as much as parsing, running and laying out a page does. So each page is first written
 * into a frame that is already there, and is navigated to, with every request and exception traced, only if that shows
 * anything amiss or it has scripts of its own. With `crawl.navigate`, every page is.
 */
export async function openChecker(crawl: Crawl, browser: Browser): Promise<CheckPages> {
  const { blankUrl } = crawl.server;
  const { urls } = crawl.publication.site;
  const tabs: Promise<Tab>[] = crawl.navigate ? [] : [explained(crawl, openTab(browser, blankUrl))];
  await tabs[0];

  return async (pages) => {
    const checks = new Map<string, PageCheck>();
    const checker = (tab: number, frame: number): ((route: Route) => Promise<void>) => {
      let navigate: CheckByNavigation | undefined;
      const inReusedFrame = async (pathname: string): Promise<string[] | undefined> => {
        const { call } = await (tabs[tab] ??= openTab(browser, blankUrl));
        // Fetching it in the browser would take it through two more processes and a cache on disk.
        const { status, text } = await fetchFrom(crawl, pathname);
        const page = status === 200 ? reusablePage(text) : undefined;
        return page && call(checkInReusedFrame, `frame-${frame}`, page, PHONE);
      };
      return async ({ path }) => {
        const pathname = urls.href(path);
        const requested = crawl.navigate ? undefined : await inReusedFrame(pathname);
        if (requested) checks.set(path, { findings: [], requested });
        else checks.set(path, await (navigate ??= await openNavigator(crawl, browser))(pathname));
        crawl.onProgress?.({ stage: 'Checking', done: checks.size, total: pages.length });
      };
    };
    const count = Math.min(availableParallelism(), MOST_TABS, Math.ceil(pages.length / PAGES_FOR_ANOTHER_TAB));
    const checkers = Array.from({ length: count * FRAMES_A_TAB }, (_, frame) => checker(frame % count, frame));
    await explained(crawl, eachRoute(crawl, pages, checkers));
    return checks;
  };
}

function explained<Result>({ signal }: Crawl, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    signal.throwIfAborted();
    throw error instanceof SkepError
      ? error
      : new SkepError(`The browser stopped before the last page: ${reasonOf(error)}`);
  });
}

/** What the browser found in a page, against its source file, but for what the link check has reported. */
export function problemsOf({ site: current, routes }: Publication, page: Route, all: string[]): Problem[] {
  const site = page.site ?? current;
  const findings = all.filter((finding) => {
    const [, pathname] = /^The page asked for (\S+), which failed: status 404/.exec(finding) ?? [];
    const path = pathname && site.urls.withoutBase(decodeLeniently(pathname).normalize('NFC'));
    return (
      !path || routes.has(path) || !site.links.some(({ isEmbedded, target }) => isEmbedded && target.path === path)
    );
  });
  const where = page.source ? '' : ` (${page.path})`;
  const severity = severityOfChecks(site.settings);
  return findings.map((finding) => {
    const [said = '', ...frames] = finding.split(/\n(?=\/_skep\/)/);
    const places = frames.flatMap((frame) => routes.get(frame.replace(/:\d+:\d+$/, ''))?.placeOf?.(frame) ?? []);
    const place = places.find(({ file }) => !file.includes('node_modules/')) ?? places[0];
    return place
      ? { severity, ...place, message: said.replace('A script', 'In the browser, this') }
      : problemIn(page, severity, said + where);
  });
}
