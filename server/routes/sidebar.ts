import type { SidebarItem } from '../../views/docs/sidebar.js';
import { firstPath } from '../site/entries.js';
import type { Entry } from '../site/site.js';
import type { Urls } from '../urls.js';

/** Above this many entries a closed section is only a link, or the output would grow with the square of the site. */
const SMALL_SITE = 120;
/** Up to this many, every top section starts open. */
const TINY_SITE = 30;
/** Of a longer list, only the entries around the reader's place are shown. */
const LONGEST_LIST = 500;

/** The sidebar as seen from the end of `trail`, which leads from `root` down to the current entry. */
export function sidebarOf(root: Entry, size: number, trail: Entry[], urls: Urls): SidebarItem[] {
  const current = trail.at(-1);

  function itemsOf(entries: Entry[], depth: number): SidebarItem[] {
    return nearby(entries, trail[depth]).map((entry) => {
      const isOpen = entry === trail[depth] || (depth === 1 && size <= TINY_SITE);
      const isFolded = !isOpen && size > SMALL_SITE && entry.children.length > 0;
      return {
        title: entry.title,
        href: entry.path !== undefined || isFolded ? urls.href(firstPath(entry)) : undefined,
        isCurrent: entry === current,
        isOpen,
        isFolded,
        hasPage: entry.page !== undefined,
        children: isFolded ? [] : itemsOf(entry.children, depth + 1),
      };
    });
  }
  const home = root.page
    ? itemsOf([{ ...root, children: [] }], 0).map((item) => ({ ...item, isCurrent: root === current }))
    : [];
  return [...home, ...itemsOf(root.children, 1)];
}

function nearby(entries: Entry[], here: Entry | undefined): Entry[] {
  if (entries.length <= LONGEST_LIST) return entries;
  const start = Math.max(0, (here ? entries.indexOf(here) : 0) - LONGEST_LIST / 10);
  return entries.slice(start, start + LONGEST_LIST / 5);
}
