import { h, type ComponentChildren, type JSX } from 'preact';
import { useFrame } from '../layout/frame.js';

interface LinkedHeadingProps {
  tag: string;
  attrs: Record<string, string>;
  children: ComponentChildren;
}

/** The link stands beside the heading, not in it, so that the heading's name is only its text. */
export function LinkedHeading({ tag, attrs, children }: LinkedHeadingProps): JSX.Element {
  const { strings } = useFrame();
  const heading = h(tag, attrs, children);
  // A heading that nobody sees, such as that of the footnotes, needs no link.
  if (!attrs.id || 'hidden' in attrs || attrs.class === 'sr-only') return heading;
  return (
    <div class={`heading ${tag}`}>
      {heading}
      <a class="heading-link" href={`#${attrs.id}`} aria-label={strings.linkToHeading} aria-describedby={attrs.id} />
    </div>
  );
}
