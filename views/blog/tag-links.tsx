import type { JSX } from 'preact';

export interface TagLink {
  label: string;
  /** Undefined where the tag has no page. */
  href: string | undefined;
  count?: number;
  isCurrent?: boolean;
}

export function TagLinks({ tags }: { tags: TagLink[] }): JSX.Element | null {
  if (tags.length === 0) return null;
  return (
    <ul class="flex min-w-0 flex-wrap gap-2">
      {tags.map(({ label, href, count, isCurrent }) => (
        <li>
          <a href={href} class="post-tag" aria-current={isCurrent ? 'true' : undefined}>
            <bdi>{label}</bdi>
            {count && <span class="ms-1 font-normal"> {count}</span>}
          </a>
        </li>
      ))}
    </ul>
  );
}
