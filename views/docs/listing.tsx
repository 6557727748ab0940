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
      <h1 class="text-4xl font-bold">{title}</h1>
      <div class="prose">
        <Items items={items} />
      </div>
    </article>
  );
}

function Items({ items }: { items: ListingItem[] }): JSX.Element {
  return (
    <ul>
      {items.map(({ title, href, description, children }) => (
        <li>
          {href ? (
            <>
              <a href={href}>{title}</a> {description}
            </>
          ) : (
            <>
              {title}
              <Items items={children} />
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
