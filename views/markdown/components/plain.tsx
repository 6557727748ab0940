import type { JSX } from 'preact';
import type { BuiltInProps } from './definition.js';

/** A component as a bold title above its content. */
export function Plain({ title, children }: Pick<BuiltInProps, 'title' | 'children'>): JSX.Element {
  return (
    <div>
      {title && (
        <p>
          <strong>{title}</strong>
        </p>
      )}
      {children}
    </div>
  );
}
