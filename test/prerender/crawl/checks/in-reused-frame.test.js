import { expect } from 'chai';
import { setTimeout as delay } from 'node:timers/promises';
import { launchChrome } from '../../../../lib/prerender/browser/chrome.js';
import { findChrome } from '../../../../lib/prerender/browser/find-chrome.js';
import { openTab, PHONE } from '../../../../lib/prerender/browser/tab.js';
import { checkInReusedFrame } from '../../../../lib/prerender/crawl/checks/in-reused-frame.js';
import { serve } from '../../../support/browser.js';
import { afterTest } from '../../../support/scratch.js';

describe('a page in a reused frame @browser', () => {
  it('is held to what a slow stylesheet asks for, though no script holds the page up', async () => {
    const origin = await serve(async ({ url }, response) => {
      if (url === '/') return response.setHeader('Content-Type', 'text/html').end('<!doctype html><body>');
      await delay(100);
      const [, image] = /^\/(\w+)\.css$/.exec(url) ?? [];
      if (image) response.setHeader('Content-Type', 'text/css').end(`p { background: url(${image}.svg) }`);
      else response.writeHead(url === '/here.svg' ? 200 : 404).end();
    });
    const { browser, close } = await launchChrome(await findChrome(), origin);
    afterTest(close);
    const { call } = await openTab(browser, origin);
    const check = (name) => {
      const html = `<!doctype html><link rel="stylesheet" href="/${name}.css"><p>Text</p>`;
      return call(checkInReusedFrame, name, { html, policy: '', preloads: [] }, PHONE);
    };
    expect(await check('here')).to.eql(['/here.css', '/here.svg']);
    for (const name of ['gone', 'lost', 'missing']) expect(await check(name), name).to.equal(undefined);
  });
});
