import type { JSX } from 'preact';
import { useFrame } from '../layout/frame.js';
import type { Heading } from '../markdown/tree.js';

export function Contents({ headings }: { headings: Heading[] }): JSX.Element | null {
  const { strings } = useFrame();
  if (headings.length === 0) return null;
  return (
    <nav aria-label={strings.onThisPage} class="hidden text-sm xl:block">
      <ul class="space-y-2">
        {headings.map(({ id, text, depth }) => (
          <li class={depth > 2 ? 'ps-3' : undefined}>
            <a href={`#${id}`}>{text}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
