import { expect } from 'chai';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findChrome } from '../../../lib/prerender/browser/find-chrome.js';
import { prerender } from '../../../lib/prerender/crawl/prerender.js';
import { serve } from '../../support/browser.js';
import { folderWith } from '../../support/scratch.js';
import { kiln, open } from '../../support/site.js';

const PAGES = Object.fromEntries([...'abcdef'].map((name) => [`content/docs/${name}.md`, `# Page ${name}\n\nText.`]));

/** Builds a site in which docs/c.md ends with some HTML that Markdown would not let through. */
async function buildPlanted(planted, files, options) {
  const { live } = await open(kiln({ ...PAGES, ...files }, options.settings), { mode: 'build' });
  const route = live.current.routes.get('/docs/c/');
  const render = async (context) => (await route.render(context)).replace('</body>', `${planted}</body>`);
  const routes = new Map([...live.current.routes, [route.path, { ...route, render }]]);
  const out = join(folderWith(), 'dist');
  const result = await prerender(async () => ({ ...live.current, routes }), {
    out,
    chrome: await findChrome(),
    ...options,
  });
  return {
    ...result,
    out,
    said: result.problems.map(({ file, severity, message }) => `${file} ${severity} ${message}`),
  };
}

const SCRIPT = '<script src="/kiln/planted.js"></script>';

for (const navigate of [false, true])
  describe(`what the browser finds ${navigate ? 'by navigating' : 'in a reused frame'} @browser`, () => {
    const buildWith = (planted, files = {}, options = {}) => buildPlanted(planted, files, { navigate, ...options });

    it('is nothing on a sound site, all of whose pages it loads', async () => {
      const { said, visited, pages, isWritten } = await buildWith('');
      expect(said).to.eql([]);
      expect(visited).to.equal(pages).and.to.equal(9);
      expect(isWritten).to.equal(true);
    });

    it('has an uncaught exception, which fails the build', async () => {
      const { said, out } = await buildWith(SCRIPT, { 'public/planted.js': 'throw new TypeError("cracked")' });
      expect(said).to.eql(['content/docs/c.md error A script failed: TypeError: cracked']);
      expect(existsSync(out)).to.equal(false);
    });

    it('has a rejected promise in a module', async () => {
      const module = '<script type="module" src="/kiln/planted.js"></script>';
      const { said } = await buildWith(module, { 'public/planted.js': 'Promise.reject(new Error("late"))' });
      expect(said).to.eql(['content/docs/c.md error A script failed: Error: late']);
    });

    for (const [fault, code, said] of [
      ['throws', 'throw new Error("ours")', 'A script failed: Error: ours'],
      ['rejects', 'Promise.reject(new Error("ours"))', 'A script failed: Error: ours'],
      [
        'breaks the policy',
        'try { eval("1") } catch {}',
        'The Content Security Policy blocked eval (script-src). To allow it, add "unsafe-eval" to "csp.script-src" in the settings.',
      ],
    ]) {
      it(`has, on each page that uses it, a script of Skep's own that ${fault}`, async () => {
        const withCode = ['b', 'e', 'f'].map((name) => `content/docs/${name}.md`);
        const files = Object.fromEntries(withCode.map((file) => [file, '```sh\nfire\n```']));
        const { live } = await open(kiln({ ...PAGES, ...files }), { mode: 'build' });
        const script = [...live.current.routes.values()].find(({ path }) => path.includes('copy-button'));
        const routes = new Map([...live.current.routes, [script.path, { ...script, render: () => code }]]);
        const { problems } = await prerender(async () => ({ ...live.current, routes }), {
          out: folderWith(),
          navigate,
          chrome: await findChrome(),
        });
        expect(problems.map(({ file, message }) => [file, message])).to.eql(withCode.map((file) => [file, said]));
      });
    }

    it('has a violation of the Content Security Policy', async () => {
      const { said } = await buildWith('<script>document.title = "ran"</script>');
      expect(said).to.eql([
        'content/docs/c.md error The Content Security Policy blocked inline code (script-src-elem). Move the code to "scripts" in the settings.',
      ]);
    });

    it('has a violation of the policy on a page that has no script of its own, and follows sound ones', async () => {
      const { said } = await buildWith('<style>p { color: red }</style>');
      expect(said.join('\n')).to.match(/^content\/docs\/c.md error .* blocked inline code \(style-src-elem\).*$/);
    });

    it('has a failed request, from a style or from a script', async () => {
      const { said } = await buildWith(SCRIPT, {
        'public/planted.js': 'fetch("/kiln/data.json")',
        'content/docs/e.md': '<div style="background: url(/kiln/gone.png)">Text</div>',
      });
      expect(said).to.eql([
        'content/docs/c.md error The page asked for /kiln/data.json, which failed: status 404.',
        'content/docs/e.md error The page asked for /kiln/gone.png, which failed: status 404.',
      ]);
    });

    it("has what goes wrong inside a frame of the site's own, be it lazy or in a sandbox", async () => {
      const frames = ['', 'loading="lazy" style="margin-top: 9000px"', 'sandbox="allow-scripts"'];
      const files = frames.flatMap((_, index) => [
        [`public/demo${index}.html`, `<script src="demo${index}.js"></script>`],
        [`public/demo${index}.js`, `throw new Error("in ${index}")`],
      ]);
      const planted = frames.map((more, index) => `<iframe src="/kiln/demo${index}.html" ${more}></iframe>`).join('');
      const { said } = await buildWith(planted, Object.fromEntries(files));
      expect(said).to.eql([0, 1, 2].map((index) => `content/docs/c.md error A script failed: Error: in ${index}`));
    });

    it('has a failed request that comes after 250 others', async () => {
      const tile = (name) => `<div style="height: 1px; background: url(/kiln/${name})"></div>`;
      const many = Array.from({ length: 300 }, (_, index) => tile(`tile.svg?${index}`)).join('');
      const { said } = await buildWith(many + tile('gone.svg'), {
        'public/tile.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      });
      expect(said).to.eql(['content/docs/c.md error The page asked for /kiln/gone.svg, which failed: status 404.']);
    });

    it('leaves a missing image to the link check, which has reported it', async () => {
      const files = { 'content/docs/e.md': '# E\n\n![A pot](töpf%20one.png)' };
      const { said } = await buildWith('', files, { settings: 'checks: warn\nlogo: /gone.svg' });
      expect(said).to.eql([
        'content/docs/e.md warning "töpf%20one.png" is not a file in this site.',
        'content/site.yaml warning "/gone.svg" is not a file in this site.',
      ]);
    });

    it('has sideways scrolling at 360 px, as a warning under "checks: warn"', async () => {
      const wide = '<div style="width: 500px">Too wide</div>';
      const { said, isWritten } = await buildWith(wide, {}, { settings: 'checks: warn' });
      expect(said).to.eql([
        'content/docs/c.md warning The page scrolls sideways at 360 px: <div> "Too wide" makes it 500 px wide.',
      ]);
      expect(isWritten).to.equal(true);
    });

    it("has sideways scrolling that only Skep's styles, or only the site's own, bring about", async () => {
      const wide = { 'content/docs/f.md': '<div class="wide" style="min-width: calc(var(--bar-height) * 10)">A</div>' };
      const custom = {
        'content/docs/f.md': '<div class="wide">A</div>',
        'public/custom.css': '.wide { width: 600px }',
      };
      for (const files of [wide, custom]) {
        const { said } = await buildWith('', files);
        expect(said.join('\n')).to.match(/^content\/docs\/f.md error The page scrolls sideways .* <div> "A" .*$/);
      }
    });

    // An inline style alone may be found by chance, where the page is laid out before its stylesheets come.
    for (const [where, attribute, files] of [
      ['an inline style', 'style="background: url(/kiln/gone.png)"', {}],
      ['a stylesheet', 'class="pot"', { 'public/custom.css': '.pot { background: url(gone.png) }' }],
    ]) {
      it(`has what ${where} gets wrong far down the landing page, which a reader gets only on scrolling there`, async () => {
        const tall = { type: 'markdown', body: '<div style="height: 3000px">Tall</div>' };
        const last = { type: 'markdown', body: `<div ${attribute}>Text</div>` };
        const sections = [{ type: 'hero' }, tall, tall, tall, last];
        const { said } = await buildWith('', { 'content/landing.yaml': JSON.stringify({ sections }), ...files });
        expect(said).to.eql([
          'content/landing.yaml error The page asked for /kiln/gone.png, which failed: status 404.',
        ]);
      });
    }

    it('has a stylesheet that another imports, and that is missing', async () => {
      const link = '<link rel="stylesheet" href="/kiln/pots.css">';
      const { said } = await buildWith(link, {
        'public/pots.css': '@import "here.css"; @import "gone.css";',
        'public/here.css': '',
      });
      expect(said).to.eql(['content/docs/c.md error The page asked for /kiln/gone.css, which failed: status 404.']);
    });

    it('comes from no request to another origin, not even another port of this machine', async () => {
      const asked = [];
      const other = await serve((request, response) => response.end(String(asked.push(request.url))));
      const { said } = await buildWith(`<img src="${other}/badge.png" alt="">`);
      expect(asked).to.eql([]);
      expect(said).to.eql([]);
    });
  });

describe('checking pages @browser', () => {
  const buildWith = (planted, files = {}, options = {}) => buildPlanted(planted, files, options);

  it('navigates to every page on request, and takes no check from the other mode', async () => {
    const out = join(folderWith(), 'dist');
    const { live } = await open(kiln(PAGES), { mode: 'build' });
    const chrome = await findChrome();
    const visited = [];
    for (const navigate of [false, true, true, false]) {
      visited.push((await prerender(async () => live.current, { out, chrome, navigate })).visited);
    }
    expect(visited).to.eql([9, 9, 0, 0]);
  });

  it('has a page see a navigation of its own only on request', async () => {
    const { live } = await open(kiln({ ...PAGES, 'content/docs/c.md': '```sh\nfire\n```' }), { mode: 'build' });
    const script = [...live.current.routes.values()].find(({ path }) => path.includes('copy-button'));
    const code = 'if (location.pathname === "/kiln/docs/c/") throw new Error("navigated")';
    const routes = new Map([...live.current.routes, [script.path, { ...script, render: () => code }]]);
    const chrome = await findChrome();
    const said = async (navigate) => {
      const { problems } = await prerender(async () => ({ ...live.current, routes }), {
        out: folderWith(),
        chrome,
        navigate,
      });
      return problems.map(({ message }) => message);
    };
    expect(await said(false)).to.eql([]);
    expect(await said(true)).to.eql(['A script failed: Error: navigated']);
  });

  it('ends the build when a page never finishes', async () => {
    const error = await buildWith(SCRIPT, { 'public/planted.js': 'for (;;);' }, { timeoutMs: 8000 }).catch(
      (cause) => cause,
    );
    expect(error.message).to.match(/did not load within 8 s/);
  });

  it('comes after a page that fails to render, which is an error against its file', async () => {
    const { said, isWritten } = await buildWith({ toString: () => JSON.parse('') }, {}, { settings: 'checks: warn' });
    expect(said).to.eql(['content/docs/c.md error /docs/c/ could not be rendered: Unexpected end of JSON input']);
    expect(isWritten).to.equal(false);
  });
});
