import type { JSX } from 'preact';

export interface SidebarItem {
  title: string;
  /** An open section has none. */
  href: string | undefined;
  isCurrent: boolean;
  isOpen: boolean;
  /** A closed group on a large site: only a link, without its children. */
  isFolded: boolean;
  /** False for a section, and for a folder that has only a listing. */
  hasPage: boolean;
  children: SidebarItem[];
}

export function Sidebar({ items }: { items: SidebarItem[] }): JSX.Element {
  return (
    <ul class="space-y-2 ps-3 text-sm">
      {items.map(({ title, href, isCurrent, isOpen, children }) => {
        const link = href && (
          <a href={href} aria-current={isCurrent ? 'page' : undefined}>
            {title}
          </a>
        );
        return (
          <li>
            {children.length === 0 ? (
              link
            ) : (
              <details open={isOpen}>
                <summary>{link ?? title}</summary>
                <Sidebar items={children} />
              </details>
            )}
          </li>
        );
      })}
    </ul>
  );
}
