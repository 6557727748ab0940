import { isWorthAThread, preload } from '../../server/core/off-thread.js';
import { INDEXER } from '../../server/features/search/index.js';
import { colourAhead } from '../../server/markdown/colour-ahead.js';
import type { SiteOptions } from '../../server/site/read-site.js';
import { DOWNLOADER } from './download.js';

/** Their code waits in memory until they are rendered. */
const PAGES_COLOURED_AHEAD = 2000;

/** Gives the helper thread work while a large site is still being read, when it would have none. */
export function headStart(isCold: boolean): SiteOptions['onDocument'] {
  return ({ tree }, index, count) => {
    if (!isWorthAThread(count)) return;
    if (index === 0) preload('undici', DOWNLOADER, INDEXER);
    // After an earlier build, few pages are rendered again. A failure is met when the page is.
    if (isCold && index < PAGES_COLOURED_AHEAD) colourAhead(tree).catch(() => undefined);
  };
}
