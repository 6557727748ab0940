// Runs in the head of every page, before the first paint. It costs no request, and cannot fail to load.
import { copyPageOnClick } from './copy-page.js';
import { watchFailures } from './failures.js';
import { paintTopFirst } from './first-frame.js';
import { watchMenus } from './menus.js';
import { prefetchOnHover } from './prefetch.js';
import { revealOnScroll } from './reveal.js';
import { watchScrolling } from './scrolling.js';
import { tintSelection } from './selection.js';
import { keepSidebar } from './sidebar.js';
import { watchTheme } from './theme.js';
import { watchToc } from './toc.js';
import { zoomOnClick } from './zoom.js';

document.documentElement.classList.add('js');
watchTheme();
watchFailures();
watchMenus();
watchScrolling();
paintTopFirst();
tintSelection();
prefetchOnHover();
keepSidebar();
revealOnScroll();
watchToc();
zoomOnClick();
copyPageOnClick();
