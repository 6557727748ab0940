import type { JSX } from 'preact';
import type { BuiltIn, BuiltInProps } from './definition.js';
import { Plain } from './plain.js';

export const cards: BuiltIn = {
  name: 'cards',
  aliases: ['card-grid', 'card-group'],
  attributes: {},
  foreign: ['cols', 'stagger'],
  isInline: false,
  View: ({ children }) => <div class="cards">{children}</div>,
  Plain,
};

/** Only the title is the link, so that the card may hold others. Styles stretch it over the card. */
function linked({ attrs, title }: BuiltInProps): BuiltInProps['title'] {
  return attrs.href ? <a href={attrs.href}>{title}</a> : title;
}

function Body({ attrs, children }: BuiltInProps): JSX.Element {
  return (
    <>
      {attrs.description && <p>{attrs.description}</p>}
      {children}
    </>
  );
}

export const card: BuiltIn = {
  name: 'card',
  aliases: ['link-card'],
  attributes: { title: { isRequired: true }, href: {}, description: {} },
  foreign: ['icon'],
  title: 'title',
  isInline: false,
  View: (props) => (
    <div class="card">
      <p class="card-title">{linked(props)}</p>
      <Body {...props} />
    </div>
  ),
  Plain: (props) => (
    <Plain title={linked(props)}>
      <Body {...props} />
    </Plain>
  ),
};
