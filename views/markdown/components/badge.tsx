import { alert, alertType } from './alert.js';
import type { BuiltIn } from './definition.js';

export const badge: BuiltIn = {
  name: 'badge',
  attributes: { type: { ...alert.attributes.type, aliases: ['variant'] }, text: {} },
  foreign: ['size', 'vertical'],
  isInline: true,
  View: ({ attrs, children }) => (
    <span class="badge" data-alert={alertType(attrs.type ?? '')}>
      {attrs.text}
      {children}
    </span>
  ),
  Plain: ({ attrs, children }) => (
    <small>
      ({attrs.text}
      {children})
    </small>
  ),
};
