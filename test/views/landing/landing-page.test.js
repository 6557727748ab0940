import axe from 'axe-core';
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { host, newPage, prerendered } from '../../support/browser.js';
import { ROOT } from '../../support/scratch.js';
import { kiln } from '../../support/site.js';

let example;

async function visit(options, built = (example ??= prerendered(ROOT))) {
  const page = await newPage(options);
  await page.goto(await host(await built));
  if (options?.scripts !== false)
    await page.waitForFunction(() => !document.querySelector('main [data-island]:not([data-hydrated])'));
  return page;
}

/** Scrolls until the top of an element is a share of the window's height below the window's top. */
function place(page, selector, share) {
  return page.$eval(
    selector,
    (element, share) => {
      scrollBy({ top: element.getBoundingClientRect().top - innerHeight * share, behavior: 'instant' });
      return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    },
    share,
  );
}

const styleOf = (page, selector, name) => page.$eval(selector, (found, name) => getComputedStyle(found)[name], name);
const overflow = (page) => page.$eval('html', (root) => root.scrollWidth - root.clientWidth);

async function violations(page, selector) {
  // axe can judge only what has been laid out.
  await page.$eval('html', (root) => root.classList.remove('from-top'));
  const { violations } = await page.evaluate((selector) => window.axe.run(selector), selector);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

describe('the landing page in a browser @browser', () => {
  it('paints its hero first, and then the rest, even while a script is still on its way', async () => {
    const page = await newPage({ width: 360, height: 740 });
    await page.setRequestInterception(true);
    let onParsed;
    const parsed = new Promise((resolve) => (onParsed = resolve));
    page.on('console', () => onParsed());
    page.on('request', async (request) => {
      // The styles hold up the first frame, so that has the whole page.
      if (request.url().endsWith('.css')) await parsed;
      if (!request.url().endsWith('.js')) await request.continue();
    });
    await page.evaluateOnNewDocument(() => {
      document.addEventListener('readystatechange', () => console.log('parsed'), { once: true });
      window.states = [];
      requestAnimationFrame(function note() {
        window.states.push(getComputedStyle(document.querySelector('.hero ~ .chapter')).contentVisibility);
        if (window.states.at(-1) === 'hidden') requestAnimationFrame(note);
      });
    });
    page.goto(await host(await (example ??= prerendered(ROOT)))).catch(() => undefined);
    await page.waitForFunction(() => window.states?.includes('auto'));
    expect(await page.evaluate(() => window.states[0])).to.equal('hidden');
  });

  for (const width of [360, 1440]) {
    for (const dark of [false, true]) {
      it(`passes axe at every stage, and fits ${width} px, in ${dark ? 'dark' : 'light'} mode`, async () => {
        const page = await visit({ width, dark, reducedMotion: true });
        await page.evaluate(axe.source);
        expect(await violations(page, 'html')).to.eql([]);
        for (const button of await page.$$('.track li + li button')) {
          await button.click();
          expect(await violations(page, '.pipeline')).to.eql([]);
        }
        expect(await overflow(page)).to.equal(0);
        expect(await page.$eval('.fan-scroll', (fan) => fan.scrollWidth - fan.clientWidth)).to.equal(0);
        expect(page.errors).to.eql([]);
      });
    }
  }

  for (const accent of ['#172554', '#fde047']) {
    it(`passes axe with the accent ${accent}`, async () => {
      const landing = readFileSync(join(ROOT, 'content/landing.yaml'), 'utf8').replace(/href: docs.*/g, 'href: /');
      const built = prerendered(kiln({ 'content/landing.yaml': landing }, `theme: { accent: '${accent}' }`));
      const page = await visit({ reducedMotion: true }, built);
      await page.evaluate(axe.source);
      expect(await violations(page, 'main')).to.eql([]);
    });
  }

  it('copies each install command, without its prompt, by mouse and by keyboard', async () => {
    const page = await visit({ reducedMotion: true });
    await page
      .browserContext()
      .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    const copied = async (button) => {
      await page.waitForFunction((button) => button.textContent.includes('Copied'), { polling: 'mutation' }, button);
      return page.evaluate(() => navigator.clipboard.readText());
    };
    const [first, second] = await page.$$('#install button');
    // A locator waits for the button to come to rest, which it does once its section has been laid out.
    const click = page.locator('#install button').click();
    expect((await Promise.all([copied(first), click]))[0]).to.equal('cargo install commitbee');
    await page.keyboard.press('Tab');
    expect((await Promise.all([copied(second), page.keyboard.press('Enter')]))[0]).to.equal('ollama pull qwen3.5:4b');
  });

  it('puts off far sections, yet lands on one from a link, and returns there on a reload', async () => {
    const page = await visit({ width: 360 });
    const isLaidOut = () => page.$eval('#install h2', (h2) => h2.checkVisibility({ contentVisibilityAuto: true }));
    const top = () => page.$eval('#install h2', (h2) => Math.round(h2.getBoundingClientRect().top));
    expect(await isLaidOut()).to.equal(false);
    expect(await page.$$('#install .visible')).to.eql([]);
    await page.click('.hero-actions a[href$="#install"]');
    await page.waitForSelector('html:not(.gliding) #install .visible');
    expect(await top()).to.be.within(60, 250);

    const place = await page.$eval('#install', ({ offsetTop }) => [offsetTop, scrollY]);
    await page.evaluate(() => history.replaceState(null, '', location.pathname));
    await page.reload();
    await page.waitForFunction((y) => Math.abs(scrollY - y) < 2, {}, place[1]);
    expect(await page.$eval('#install', ({ offsetTop }) => offsetTop)).to.be.closeTo(place[0], 2);
  });

  it("fades and shrinks the hero's terminal as it scrolls away", async () => {
    const page = await visit();
    expect(await styleOf(page, '.hero .terminal', 'opacity')).to.equal('1');
    await place(page, '.hero .terminal', 0);
    expect(Number(await styleOf(page, '.hero .terminal', 'opacity'))).to.be.below(0.9);
    expect(Number(await styleOf(page, '.hero .terminal', 'scale'))).to.be.within(0.7, 0.99);
  });

  it('turns the diff into context as it scrolls by', async () => {
    const page = await visit();
    const onTop = () =>
      page.$eval('.dump', (dump) => {
        const { x, y, width, height } = dump.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2).closest('.pane').firstChild.textContent;
      });
    await place(page, '.dump', 0.55);
    expect(await onTop()).to.equal('git diff --staged');
    await place(page, '.dump', 0.05);
    expect(await onTop()).to.equal('What CommitBee sends');
  });

  it('gives each stage an animation of its own', async () => {
    const page = await visit();
    await place(page, '.pipeline', 0.2);
    await page.waitForSelector('.visible .pipeline');
    const names = [];
    for (const button of (await page.$$('.track button')).reverse()) {
      const started = await button.evaluate(async (button) => {
        button.click();
        await new Promise((resolve) => setTimeout(resolve));
        const animations = document.querySelector('.is-current .pane-body').getAnimations({ subtree: true });
        return [...new Set(animations.map(({ animationName }) => animationName))].sort().join();
      });
      names.push(started);
    }
    expect(new Set(names.filter(Boolean)).size).to.equal(7);
  });

  it('moves nothing with reduced motion, and shows the diff and the context both', async () => {
    const page = await visit({ reducedMotion: true });
    for (const selector of ['.pipeline', '.feature', '.install-run']) await place(page, selector, 0.2);
    expect(await page.$eval('main', (main) => main.getAnimations({ subtree: true }).length)).to.equal(0);
    const [before, after] = await Promise.all(
      ['.dump', '.digest'].map(async (name) => (await page.$(name)).boundingBox()),
    );
    expect(after.y).to.be.above(before.y + before.height);
  });

  it('shows all its text without scripts, and leads into the docs', async () => {
    const page = await visit({ scripts: false, width: 360 });
    const hidden = await page.$$eval('main :is(h1, h2, h3, code, .pane-body > *)', (all) =>
      all
        .filter((one) => !one.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
        .map((one) => one.textContent),
    );
    expect(hidden).to.eql([]);
    await page.focus('.doorway-cards a');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    expect(new URL(page.url()).pathname).to.equal('/docs/getting-started/');
  });

  it('keeps long words and many columns within a phone, also from right to left', async () => {
    const word = 'w'.repeat(300);
    const many = Array.from({ length: 12 }, (_, index) => `${index}`);
    const sections = [
      { type: 'hero', title: word, eyebrow: word, actions: { label: word, href: '#hero' }, terminal: `$ ${word}` },
      { type: 'pipeline', title: word, stages: many.map((title) => ({ title, files: word, code: word, flags: word })) },
      { type: 'features', title: word, cards: { title: word, split: { from: word, into: [word, word] } } },
      { type: 'comparison', title: word, columns: many, rows: { title: word, values: many } },
      { type: 'install', title: word, steps: word },
      { type: 'gateway', title: word, cards: { title: word, href: '#hero' } },
    ];
    const built = prerendered(kiln({ 'content/landing.yaml': JSON.stringify({ sections }) }, 'lang: ar'));
    const page = await visit({ width: 360, reducedMotion: true }, built);
    // The page clips what sticks out, so its own width would not tell.
    const outside = await page.$$eval('main :is(h1, h2, h3, p, a, button, li, pre, .pane)', (all) =>
      all
        .filter((one) => one.getBoundingClientRect().left < 0 || one.getBoundingClientRect().right > innerWidth)
        .map((one) => one.cloneNode().outerHTML),
    );
    expect(outside).to.eql([]);
    expect(await overflow(page)).to.equal(0);
  });

  it('loads at most 20 KB of script, gzipped', async () => {
    const page = await visit();
    const { out } = await example;
    const paths = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
    );
    const files = [...new Set(paths)]
      .filter((path) => path.endsWith('.js'))
      .map((path) => readFileSync(join(out, path)));
    const inline = await page.$$eval('script:not([src], [type$="json"])', (all) => all.map(({ text }) => text));
    expect(files).not.to.eql([]);
    expect([...files, ...inline].reduce((sum, body) => sum + gzipSync(body).length, 0)).to.be.at.most(20_000);
  });
});
