// These functions are sent to the browser as text, so each must stand alone.

/** Runs in every document before its own scripts, and notes what the Content Security Policy refuses. */
export function watchPolicy(): void {
  const violations: string[] = [];
  Object.assign(window, { skepViolations: violations });
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
    violations.push(`${blockedURI === 'inline' ? 'inline code' : blockedURI} (${effectiveDirective})`);
  });
}

interface Size {
  width: number;
  height: number;
}

interface Seen {
  violations: string[];
  /** Set if the page scrolls sideways. */
  overflow?: { width: number; culprit: string };
}

/** Navigates a new frame to a page, and looks at the result. */
export async function loadInFrame(src: string, size: Size): Promise<Seen> {
  const frame = Object.assign(document.createElement('iframe'), size, { src, style: 'visibility: hidden' });
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const page = frame.contentWindow as Window & { skepViolations: string[] };
  const root = page.document.documentElement;
  // Laying the page out is what makes it ask for its fonts and background images.
  root.getBoundingClientRect();
  await page.document.fonts.ready;
  // Violations and rejected promises are reported in tasks of their own.
  await new Promise((resolve) => setTimeout(resolve));

  const violations = page.skepViolations;
  if (root.scrollWidth <= root.clientWidth) return { violations };
  const isClipped = (element: Element | null): boolean =>
    !!element &&
    element !== page.document.body &&
    (page.getComputedStyle(element).overflowX !== 'visible' || isClipped(element.parentElement));
  const culprit = [...page.document.body.querySelectorAll('*')].find((element) => {
    const { left, right } = element.getBoundingClientRect();
    return (right > root.clientWidth + 1 || (root.dir === 'rtl' && left < -1)) && !isClipped(element.parentElement);
  });
  const words = culprit?.textContent.trim().replace(/\s+/g, ' ').slice(0, 40);
  const described = culprit ? `<${culprit.localName}>${words ? ` "${words}"` : ''}` : 'some text';
  return { violations, overflow: { width: root.scrollWidth, culprit: described } };
}

/** The URL paths that a sound page asked for, but for Skep's hashed assets. Undefined if it needs a closer look. */
type Glance = string[] | undefined;

interface ReusedFrame extends HTMLIFrameElement {
  uses: number;
  /** What its pages have asked for so far, with the text of those that are stylesheets. */
  asked: Map<string, string>;
}

/**
 * Fetches a page and writes it into a frame that is reused: it is parsed, its policy applies, its scripts run, its
 * files load and it is laid out. Only pages whose scripts are Skep's own are, since those can run twice in one window.
 */
export async function glanceInFrame(name: string, pathname: string, size: Size): Promise<Glance> {
  // Each page adds its policy to the document's, which grows slow.
  const USES = 30;
  const response = await fetch(pathname);
  const html = await response.text();
  const ownScript = /^<script type="(?:application\/ld\+json"|module" src="\/[^"]*_skep\/[\w-]+\.js")/;
  // The first is the layout's inline script.
  const scripts = html.match(/<script[^>]*>/gi)?.slice(1);
  if (!response.ok || !scripts?.every((tag) => ownScript.test(tag))) return undefined;

  let frame = document.querySelector<ReusedFrame>(`[name="${name}"]`);
  if (!frame) {
    frame = Object.assign(document.createElement('iframe'), size, {
      name,
      style: 'visibility: hidden',
      uses: 0,
      asked: new Map(),
    }) as ReusedFrame;
    document.body.append(frame);
  }
  const page = frame.contentWindow as Window;
  const { asked } = frame;
  let isSound = true;
  page.document.open();
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
    page.addEventListener(type, () => (isSound = false));
  // Laying the page out makes it ask for its fonts and background images, which the load event then waits for.
  page.addEventListener('DOMContentLoaded', () => page.document.documentElement.getBoundingClientRect());
  await new Promise((resolve) => {
    page.addEventListener('load', resolve);
    // A module runs once for each URL.
    page.document.write(html.replace(/<script type="module" src="[^"]*/g, `$&#${frame.uses}`));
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
