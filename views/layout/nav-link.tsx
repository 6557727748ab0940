import type { JSX } from 'preact';
import type { PageLink } from './frame.js';
import { Icon } from './icon.js';

/** A link from site.yaml. One that leaves the site shows an arrow. */
export function NavLink({ label, href, isCurrent }: PageLink & { isCurrent?: boolean }): JSX.Element {
  return (
    <a href={href} aria-current={isCurrent ? 'true' : undefined}>
      {label}
      {/^(?:https?:)?\/\//i.test(href) && <Icon name="outward" class="icon-outward" />}
    </a>
  );
}
