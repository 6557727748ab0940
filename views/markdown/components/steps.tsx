import type { BuiltIn } from './definition.js';
import { Plain } from './plain.js';

/** Holds a numbered list, or a `<step>` for each step. */
export const steps: BuiltIn = {
  name: 'steps',
  attributes: {},
  isInline: false,
  View: ({ children }) => <div class="steps">{children}</div>,
  Plain,
};

export const step: BuiltIn = {
  name: 'step',
  attributes: { title: {} },
  foreign: ['icon'],
  title: 'title',
  parent: 'steps',
  isInline: false,
  View: ({ title, children }) => (
    <div class="step">
      {title && <p class="step-title">{title}</p>}
      {children}
    </div>
  ),
  Plain,
};
