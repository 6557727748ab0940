import { recall, remember } from './storage.js';

interface Kept {
  top?: number;
  /** By the titles that lead to a group. */
  open?: Record<string, boolean>;
}

/** Carries the sidebar's scroll position and open groups from page to page. */
export function keepSidebar(): void {
  // A frame's callback runs after the styles have loaded and before the paint, so the sidebar never jumps.
  requestAnimationFrame(() => {
    if (!document.querySelector('main') && document.readyState === 'loading') return keepSidebar();
    const panel = document.querySelector<HTMLElement>('.docs .drawer-panel');
    if (panel) keep(panel);
  });
}

function keep(panel: HTMLElement): void {
  // Sites and languages that share a host each have their own.
  const key = `skep-sidebar:${document.querySelector('.brand')?.getAttribute('href')}`;
  const kept = JSON.parse(recall('sessionStorage', key) ?? '{}') as Kept;
  const current = panel.querySelector('.sidebar [aria-current]');
  const groups = [...panel.querySelectorAll('details')];

  function place(): void {
    if (!panel.clientHeight) return;
    panel.scrollTop = kept.top ?? 0;
    if (!current) return;
    const top = current.getBoundingClientRect().top - panel.getBoundingClientRect().top;
    if (top < 0 || top + current.clientHeight > panel.clientHeight) panel.scrollTop += top - panel.clientHeight / 2;
  }

  for (const group of groups) group.open = group.contains(current) || (kept.open?.[nameOf(group)] ?? group.open);
  place();
  // On a phone it has no size until the drawer opens.
  panel.parentElement?.addEventListener('toggle', place);
  panel.addEventListener('scroll', () => (kept.top = panel.scrollTop));
  addEventListener('pagehide', () => {
    const open = { ...kept.open, ...Object.fromEntries(groups.map((group) => [nameOf(group), group.open])) };
    remember('sessionStorage', key, JSON.stringify({ top: panel.clientHeight ? panel.scrollTop : kept.top, open }));
  });
}

function nameOf(group: Element | null | undefined): string {
  return group ? `${nameOf(group.parentElement?.closest('details'))}/${group.firstChild?.textContent}` : '';
}
