/**
 * While the root has the class `opening`, the landing page leaves out what lies below its hero, so that a phone paints
 * that sooner and is never busy for long. The class goes after one frame, and at the latest with DOMContentLoaded.
 */
export function paintTopFirst(): void {
  const { classList } = document.documentElement;
  // A tab in the background gets no frames.
  if (document.hidden || !classList.contains('from-top')) return;
  const showAll = (): void => classList.remove('opening');
  classList.add('opening');
  requestAnimationFrame(() => setTimeout(showAll));
  document.addEventListener('DOMContentLoaded', showAll);
}
