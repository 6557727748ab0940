import { join } from 'node:path';
import { closeBrowser } from './browser.js';
import { cleanUp, removeScratch, SCRATCH } from './scratch.js';

// Tests must not see the developer's settings, nor share a cache with their builds.
for (const name of Object.keys(process.env)) {
  if (/^(?:PORT|HOST|SITE_BASE_URL|DATABASE_URL|GITHUB_.*)$/.test(name)) delete process.env[name];
}
process.env.SKEP_CACHE_DIR = join(SCRATCH, 'cache');

export const mochaHooks = {
  afterEach: cleanUp,
  async afterAll() {
    await closeBrowser();
    removeScratch();
  },
};
