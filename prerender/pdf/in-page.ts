// These run in the browser, from their source text, so each must stand alone.

/** Narrows what is wider than the page, and keeps short blocks on one page. */
export function fitToPaper(): void {
  const SMALLEST_ZOOM = 0.75;
  const SHORT_BLOCK_PIXELS = 260;
  for (const table of document.querySelectorAll('table')) {
    const room = (table.parentElement?.clientWidth ?? Infinity) / table.getBoundingClientRect().width;
    if (!(room < 1)) continue;
    table.style.zoom = String(Math.max(room * 0.98, SMALLEST_ZOOM));
    if (room * 0.98 < SMALLEST_ZOOM) table.dataset.squeezed = '';
  }
  // What cannot wrap has no smallest size. Left too wide, it would be cut off, and Chrome would shrink the whole book.
  const roomFor = ({ parentElement, scrollWidth }: Element, zoom: number): number =>
    (parentElement?.clientWidth || Infinity) / (scrollWidth * zoom);
  for (const selector of ['.formula > math', '.prose > :not(table)']) {
    for (const element of document.querySelectorAll<HTMLElement>(selector)) {
      // Letters do not scale exactly, so one step may not be enough.
      for (let zoom = 1, steps = 0; steps < 4 && roomFor(element, zoom) < 0.99; steps++) {
        zoom *= roomFor(element, zoom) * 0.98;
        element.style.zoom = String(zoom);
      }
    }
  }
  const blocks = [...document.querySelectorAll<HTMLElement>('.prose > :not(p, ul, ol), .prose .code-block-wrapper')];
  for (const block of blocks.filter(({ offsetHeight }) => offsetHeight < SHORT_BLOCK_PIXELS))
    block.dataset.unbroken = '';
}

/** Puts each chapter's title at the foot of its pages. CSS can do that only with a named kind of page for each. */
export function addRunningTitles(): void {
  const LONGEST = 80;
  const sheet = new CSSStyleSheet();
  let name = '';
  // From the back, since a part shares the page of the chapter after it.
  for (const section of [...document.querySelectorAll<HTMLElement>('[data-chapter]')].reverse()) {
    if (section.classList.contains('book-chapter')) {
      const letters = [...`${document.title} · ${section.dataset.chapter}`];
      const text = letters.length > LONGEST ? `${letters.slice(0, LONGEST).join('')}…` : letters.join('');
      name = section.id;
      sheet.insertRule(`@page ${name} { @bottom-left { content: "${CSS.escape(text)}" } }`);
    }
    section.style.setProperty('page', name);
  }
  document.adoptedStyleSheets = [sheet];
}

/** `pages` has the page of each place that is linked to, by its id. */
export function numberToc(pages: Record<string, number>): void {
  for (const folio of document.querySelectorAll('.book-contents .book-folio')) {
    folio.textContent = String(pages[folio.closest('a')?.hash.slice(1) ?? ''] ?? '');
  }
}
