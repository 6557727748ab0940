import { expect } from 'chai';
import { launchChrome } from '../../../lib/prerender/browser/chrome.js';
import { findChrome } from '../../../lib/prerender/browser/find-chrome.js';
import { openTab } from '../../../lib/prerender/browser/tab.js';
import { afterTest } from '../../support/scratch.js';

describe('opening a tab @browser', () => {
  it('ends with the browser, and does not wait out a time limit for a window that will never come', async () => {
    const { browser, close } = await launchChrome(await findChrome());
    afterTest(close);
    let waiting;
    const waitForTarget = browser.waitForTarget.bind(browser);
    browser.waitForTarget = (_isWanted, options) => (waiting = waitForTarget(() => false, options));
    browser.once('targetcreated', close);
    await Promise.allSettled([openTab(browser, 'about:blank')]);
    expect((await waiting.catch((error) => error)).name).to.not.equal('TimeoutError');
  });
});
