import { host, newPage, prerendered } from './browser.js';
import { ROOT } from './scratch.js';
import { kiln } from './site.js';

const FILLER = 'Clay dries slowly, and must not be hurried.\n\n'.repeat(20);
export const CODE = `fire --to 900 && echo "<done>"\n  ${'hold '.repeat(60)}end`;

/** A site with a sidebar taller than the window, a long page with code, and a second language. */
function handbook() {
  const glazes = Array.from({ length: 50 }, (_, index) => [
    `content/docs/glazes/g${index + 1}.md`,
    `# Glaze ${index + 1}\n\nMix well.`,
  ]);
  const firing = `# Firing\n\n\`\`\`sh\n${CODE}\n\`\`\`\n\n## Heat\n\n${FILLER}## Größe\n\n${FILLER}## Cool\n\nWait.\n\n## Open\n\nSee [the chart](chart.txt).`;
  return kiln(
    {
      'content/docs/firing.md': firing,
      'content/docs/chart.txt': '900',
      'content/docs/tools/wheel.md': '# Wheel',
      'content/de/docs/firing.md': '# Brennen',
      'content/about.md': '# About',
      ...Object.fromEntries(glazes),
    },
    `locales: [de]
nav: [{ label: Docs, href: docs/firing.md }, { label: About, href: about.md }]
footer: { links: [{ label: Source, href: 'https://example.org/source' }] }`,
  );
}

let builtHandbook, builtExample;

/** Serves the prerendered handbook until the test ends, and gives its URL. */
export async function hostHandbook() {
  return host(await (builtHandbook ??= prerendered(handbook())));
}

/** The same for the repository's own example site. */
export async function hostExample() {
  return host(await (builtExample ??= prerendered(ROOT)));
}

/** Opens a page of the handbook. `options` are those of `newPage`, and `prepare` runs before the page loads. */
export async function visit(path, options, prepare) {
  const site = await hostHandbook();
  const page = await newPage({ reducedMotion: true, ...options });
  await prepare?.(page);
  await page.goto(site + path);
  return Object.assign(page, { site });
}

export function isShown(page, selector) {
  return page.$eval(selector, (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
  );
}

export async function follow(page, selector) {
  await Promise.all([page.waitForNavigation(), page.click(selector)]);
}

/** Presses Tab until a control has the focus. It fails if the keyboard cannot reach it. */
export async function tabTo(page, selector) {
  for (let presses = 0; presses < 100; presses++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  throw new Error(`Tab never reached ${selector}.`);
}

/** Lets the page finish what it does on its next frames. */
export function settle(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}
