import type { ComponentChildren, JSX } from 'preact';
import { useFrame } from '../layout/frame.js';

/** A wide table scrolls by itself, so that the page does not. */
export function Table({
  attrs,
  children,
}: {
  attrs: Record<string, string>;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="table-scroll" tabIndex={0} role="group" aria-label={useFrame().strings.table}>
      <table {...attrs}>{children}</table>
    </div>
  );
}
