import type { JSX } from 'preact';
import type { BuiltIn, BuiltInProps } from './definition.js';
import { Plain } from './plain.js';

const CIRCLE = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Z';
const ICONS = {
  note: `${CIRCLE}M12 11v5M12 8h0`,
  tip: 'M9 17v-2a6.5 6.5 0 1 1 6 0v2ZM10 21h4',
  important: 'M4 4h16v13h-8l-4 4v-4H4ZM12 7.5V11M12 14h0',
  warning: 'M12 3 2 20h20ZM12 10v4M12 17h0',
  caution: 'M8 3h8l5 5v8l-5 5H8l-5-5V8ZM12 8v5M12 16h0',
};

type AlertType = keyof typeof ICONS;

/** Other tools' kinds, by the type that each is shown as. */
const FOREIGN: Record<AlertType, string[]> = {
  note: ['info', 'abstract', 'summary', 'tldr', 'todo', 'seealso', 'quote', 'cite', 'admonition'],
  tip: ['hint', 'success', 'check', 'done'],
  important: ['example', 'question', 'help', 'faq'],
  warning: ['warn', 'attention'],
  caution: ['danger', 'error', 'failure', 'fail', 'missing', 'bug'],
};
/** These say more than their type's own word would, so they are the title. */
const SPEAKS_FOR_ITSELF = /^(?:abstract|summary|todo|quote|success|example|question|failure|bug)$/;

const TYPES = new Map(
  (Object.keys(FOREIGN) as AlertType[]).flatMap((type) => [type, ...FOREIGN[type]].map((kind) => [kind, type])),
);

export function alertType(kind: string): AlertType | undefined {
  return TYPES.get(kind.toLowerCase());
}

function titleOf({ attrs: { type = 'note' }, title, strings }: BuiltInProps): BuiltInProps['title'] {
  if (title) return title;
  return SPEAKS_FOR_ITSELF.test(type)
    ? type.replace(/^./, (first) => first.toUpperCase())
    : strings[alertType(type) ?? 'note'];
}

function Alert(props: BuiltInProps): JSX.Element {
  const { attrs, children } = props;
  const type = alertType(attrs.type ?? '') ?? 'note';
  const heading = (
    <>
      <svg viewBox="0 0 24 24" width="18" height="18" aria-hidden="true">
        <path d={ICONS[type]} />
      </svg>
      <span>{titleOf(props)}</span>
    </>
  );
  return attrs.fold ? (
    <details class="alert" data-alert={type} open={attrs.fold === 'open'}>
      <summary class="alert-title">{heading}</summary>
      {children}
    </details>
  ) : (
    <div class="alert" data-alert={type} role="note">
      <p class="alert-title">{heading}</p>
      {children}
    </div>
  );
}

export const alert: BuiltIn = {
  name: 'alert',
  aliases: ['admonition', 'aside', 'callout'],
  attributes: {
    type: { values: Object.keys(ICONS), foreignValues: Object.values(FOREIGN).flat() },
    title: {},
    fold: { values: ['open', 'closed'] },
  },
  foreign: ['icon', 'emoji'],
  title: 'title',
  isInline: false,
  View: Alert,
  Plain: (props) => (
    <blockquote>
      <Plain title={titleOf(props)}>{props.children}</Plain>
    </blockquote>
  ),
};
