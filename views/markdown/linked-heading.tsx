import { h, type ComponentChildren, type JSX } from 'preact';
import { useFrame } from '../layout/frame.js';

interface LinkedHeadingProps {
  tag: string;
  attrs: Record<string, string>;
  children: ComponentChildren;
}

export function LinkedHeading({ tag, attrs, children }: LinkedHeadingProps): JSX.Element {
  const { strings } = useFrame();
  return h(tag, attrs, children, <a class="heading-link" href={`#${attrs.id}`} aria-label={strings.linkToHeading} />);
}
