import { on } from './events.js';

/** Turns the top bar to glass once the page moves under it, and glides to an anchor that the reader clicks. */
export function watchScrolling(): void {
  const { classList } = document.documentElement;
  // While a reader starts at the top, heights further down may be guesses. An anchor or a restored place needs true ones.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  classList.toggle('from-top', navigation?.type === 'navigate' && !location.hash);
  addEventListener('scroll', () => document.querySelector('.top-bar')?.classList.toggle('scrolled', scrollY > 4));
  // Were scrolling always smooth, a page opened at an anchor would glide down from its top.
  on('click', 'a[href*="#"]', () => {
    classList.add('gliding');
    classList.remove('from-top');
  });
  addEventListener('scrollend', () => classList.remove('gliding'));
}
