import { launch } from 'puppeteer-core';
import { deadEnd, findProgram } from './programs.js';

const program = findProgram('firefox-esr', 'firefox');

export const firefox = {
  name: 'Firefox',
  obstacle: program ? undefined : 'it is not installed. On Debian: apt-get install firefox-esr',

  /** `atEnd` takes what must be stopped afterwards. */
  async start(atEnd) {
    const proxy = await deadEnd();
    atEnd(proxy.close);
    const browser = await launch({
      browser: 'firefox',
      executablePath: program,
      // Puppeteer's profile already turns off updates, telemetry and safe browsing.
      extraPrefsFirefox: {
        'network.proxy.type': 1,
        'network.proxy.http': '127.0.0.1',
        'network.proxy.http_port': proxy.port,
        'network.proxy.ssl': '127.0.0.1',
        'network.proxy.ssl_port': proxy.port,
        'network.proxy.failover_direct': false,
        'network.proxy.allow_bypass': false,
        'network.dns.forceResolve': '127.0.0.1',
        'network.trr.mode': 5,
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'dom.push.connection.enabled': false,
        'ui.prefersReducedMotion': 0,
      },
    });
    atEnd(() => browser.close());
    const page = await browser.newPage();
    return {
      resize: (width, height) => page.setViewport({ width, height }),
      visit: (url) => page.goto(url),
      evaluate: (work, ...args) => page.evaluate(work, ...args),
      click: (selector) => page.click(selector),
      type: (text) => page.keyboard.type(text),
      async press(...keys) {
        for (const key of keys) await page.keyboard.down(key);
        for (const key of keys.toReversed()) await page.keyboard.up(key);
      },
      screenshot: () => page.screenshot(),
    };
  },
};
