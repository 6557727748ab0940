// This is sent to the browser as text, so it must stand alone.
import type { Size } from './in-page.js';
import type { ReusablePage } from './reusable-page.js';

/** The URL paths that a sound page asked for, but for Skep's hashed assets. Undefined if it needs a closer look. */
type Requested = string[] | undefined;

interface ReusedFrame extends HTMLIFrameElement {
  uses: number;
  policy: string;
  /** The tags of its earlier pages that are still in effect. */
  kept: Set<string>;
  /** What its pages have asked for so far, with the text of those that are stylesheets. */
  asked: Map<string, string>;
  /** The stylesheet that its document has adopted, by its URL path. */
  adopted?: string;
}

/** Writes a page into a frame that is reused: it is parsed, its policy applies, its scripts run, its files load and it is laid out. */
export async function checkInReusedFrame(name: string, source: ReusablePage, size: Size): Promise<Requested> {
  // A window holds on to every module that it has run.
  const USES = 150;
  const { html, policy } = source;
  let frame = document.querySelector<ReusedFrame>(`[name="${name}"]`);
  if (frame?.policy !== policy) {
    frame?.remove();
    frame = Object.assign(document.createElement('iframe'), size, {
      name,
      style: 'visibility: hidden',
      uses: 0,
      policy,
      kept: new Set(),
      asked: new Map(),
    }) as ReusedFrame;
    document.body.append(frame);
  }
  const page = frame.contentWindow as Window & typeof globalThis;
  const { asked, kept } = frame;

  // Linking a stylesheet anew makes Chrome set up its fonts anew, a quarter of a page's cost. So after a frame's first
  // page, its document keeps Skep's own.
  const { tag: link = '', href } = (frame.uses > 0 && source.stylesheet) || {};
  if (href !== frame.adopted) {
    const css = href && (await (await fetch(href)).text()).replaceAll('url("./', `url("${href.replace(/[^/]*$/, '')}`);
    page.document.adoptedStyleSheets = css ? [await new page.CSSStyleSheet().replace(css)] : [];
    frame.adopted = href;
  }

  let markup = html.replace(link, '');
  for (const tag of [policy, ...source.preloads]) {
    if (kept.has(tag)) markup = markup.replace(tag, '');
    else kept.add(tag);
  }

  let isSound = true;
  page.document.open();
  // By default, requests past the 250th are not recorded.
  page.performance.setResourceTimingBufferSize(1e6);
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
    page.addEventListener(type, () => (isSound = false));
  // Laying the page out makes it ask for its fonts and background images, which the load event then waits for.
  const layOut = (): void => {
    const root = page.document.documentElement;
    // With this class, the landing page leaves sections that are out of view for later.
    root.classList.remove('from-top');
    root.getBoundingClientRect();
  };
  page.addEventListener('DOMContentLoaded', layOut);
  // Only a script makes that event wait for the stylesheets, and a page may have none.
  page.document.addEventListener(
    'load',
    ({ target }) => (target as Element).matches('[rel=stylesheet]') && layOut(),
    true,
  );
  await new Promise((resolve) => {
    page.addEventListener('load', resolve);
    // A module runs once for each URL.
    page.document.write(markup.replace(/<script type="module" src="[^"]*/g, `$&#${frame.uses}`));
    page.document.close();
  });
  await page.document.fonts.ready;
  // Violations and rejected promises are reported in tasks of their own.
  await new Promise((resolve) => setTimeout(resolve));
  const { scrollWidth, clientWidth } = page.document.documentElement;

  const resources = page.performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  for (const { name: url, responseStatus } of resources) {
    const { origin, pathname: path } = new URL(url);
    if (origin !== location.origin) continue;
    if (responseStatus === 0 || responseStatus >= 400) isSound = false;
    else if (!path.includes('/_skep/') && !asked.has(path))
      asked.set(path, path.endsWith('.css') ? await (await fetch(path)).text() : '');
  }
  page.performance.clearResourceTimings();
  isSound &&= scrollWidth <= clientWidth;
  if (!isSound || ++frame.uses === USES) frame.remove();
  if (!isSound) return undefined;

  // A document reports each file once, so one that an earlier page asked for counts wherever it is named.
  const text = [html, ...asked.values()].join();
  const isNamed = (file: string): boolean => /[^\w.-]/.test(file) || text.includes(file);
  return [...asked.keys()].filter((path) => isNamed(path.slice(path.lastIndexOf('/') + 1))).sort();
}
