import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import express from 'express';
import { listen } from '../../lib/server/http/listen.js';
import { browser } from '../support/browser.js';

/**
 * What a first search costs a reader: the gzipped size of everything that Chromium asks for from opening search on
 * the home page of a built folder until the results stand, excerpts included. The query goes in whole, as if pasted;
 * with `typed` it goes in a key at a time, and each key's results are awaited, which is the dearest way to type.
 * It uses the tests' browser, which the caller ends with `closeBrowser`.
 */
export async function searchBytes(folder, query, { typed = false } = {}) {
  const base = /data-search="([^"]*)_skep\/search\//.exec(readFileSync(join(folder, 'index.html'), 'utf8'))[1];
  let asked = [];
  const app = express().use(base, (request, _response, next) => {
    asked.push(decodeURIComponent(request.path));
    next();
  });
  const server = await listen(app.use(base, express.static(folder)), '127.0.0.1', 0);
  const context = await (await browser()).createBrowserContext();
  try {
    const page = await context.newPage();
    await page.goto(server.origin + base, { waitUntil: 'networkidle0' });
    asked = [];
    await page.$eval('[data-search]', (button) => button.click());
    await page.waitForSelector('[role=combobox]');
    for (const text of typed ? query : [query]) {
      await page.keyboard.sendCharacter(text);
      await page.waitForSelector('.search-results[aria-busy=false]');
    }
    const failure = await page.$eval('.search-dialog [role=alert]', ({ textContent }) => textContent);
    if (failure) throw new Error(failure);
    await page.waitForNetworkIdle({ idleTime: 200 });
    return asked.reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0);
  } finally {
    await context.close();
    await server.close();
  }
}
