// These functions are sent to the browser as text, so each must stand alone.

/** Runs in every document before its own scripts, and notes what the Content Security Policy refuses. */
export function watchPolicy(): void {
  const violations: string[] = [];
  Object.assign(window, { skepViolations: violations });
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
    violations.push(`${blockedURI === 'inline' ? 'inline code' : blockedURI} (${effectiveDirective})`);
  });
}

export interface Seen {
  violations: string[];
  /** Set if the page scrolls sideways. */
  overflow?: { width: number; culprit: string };
}

/** Runs in the tab that holds the frames: loads a page in one of them, and looks at the result. */
export async function loadInFrame(name: string, url: string): Promise<Seen> {
  const frame = document.querySelector(`iframe[name="${name}"]`) as HTMLIFrameElement;
  await new Promise((resolve) => {
    frame.onload = resolve;
    frame.contentWindow?.location.replace(url);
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
