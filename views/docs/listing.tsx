import type { JSX } from 'preact';

export interface ListingItem {
  title: string;
  /** A section has none, and has children instead. */
  href: string | undefined;
  description: string;
  children: ListingItem[];
}

export function Listing({ title, items }: { title: string; items: ListingItem[] }): JSX.Element {
  return (
    <article>
      <h1 class="page-title">{title}</h1>
      <Items items={items} />
    </article>
  );
}

function Items({ items }: { items: ListingItem[] }): JSX.Element {
  return (
    <ul class="listing">
      {items.map(({ title, href, description, children }) =>
        href ? (
          <li>
            <a href={href} class="page-card">
              <b>{title}</b> {description && <span>{description}</span>}
            </a>
          </li>
        ) : (
          <li class="listing-section">
            <h2>{title}</h2>
            <Items items={children} />
          </li>
        ),
      )}
    </ul>
  );
}
