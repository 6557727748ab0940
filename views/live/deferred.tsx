import type { ComponentChildren, JSX } from 'preact';
import { useScript } from '../island.js';

interface DeferredProps {
  /** Of the fragment. A button in it that has `data-method` sends that method here, and the answer is swapped in. */
  url: string;
  /** What to say when it cannot be had. */
  failure: string;
  /** The placeholder. */
  children: ComponentChildren;
}

/** A part of a page that the browser fetches afterwards. client/scripts/deferred.ts is the other end. */
export function Deferred({ url, failure, children }: DeferredProps): JSX.Element {
  useScript('deferred');
  return (
    <div class="deferred" data-deferred={url} data-failure={failure}>
      <div>{children}</div>
      <p role="status" />
    </div>
  );
}
