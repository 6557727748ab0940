import { on, whenParsed } from './events.js';

const REVEALED = '.reveal, .reveal-left, .reveal-right, .reveal-scale';

/** Adds `visible` to each marked element as it comes into view. Nothing is hidden until what is in view has it. */
export function revealOnScroll(): void {
  const { classList } = document.documentElement;
  const observer = new IntersectionObserver(
    (entries) => {
      const isFirst = !classList.contains('revealing');
      for (const { target, isIntersecting, boundingClientRect } of entries) {
        // What has not been laid out has no height, and seems to be at the top.
        const isInView = isFirst && boundingClientRect.height > 0 && boundingClientRect.top < innerHeight;
        if (!isIntersecting && !isInView) continue;
        target.classList.add('visible');
        observer.unobserve(target);
      }
      classList.add('revealing');
    },
    // The top margin takes in all that a jump has passed over.
    { rootMargin: '100000px 0px -40px' },
  );
  whenParsed(() => document.querySelectorAll(REVEALED).forEach((element) => observer.observe(element)));
  on('focusin', REVEALED, (element) => element.classList.add('visible'));
}
