import type { JSX } from 'preact';
import type { BuiltIn, BuiltInProps } from './definition.js';
import { Plain } from './plain.js';

function SpeechBubble({ attrs, title, titleText, children }: BuiltInProps): JSX.Element {
  // A whole emoji, or a letter with its accents.
  const [initial] = new Intl.Segmenter('en').segment(titleText);
  return (
    <figure class="speech" data-side={attrs.side ?? 'left'}>
      <figcaption>
        {attrs.src ? (
          <img class="speech-face" src={attrs.src} alt="" width="44" height="44" loading="lazy" />
        ) : (
          <span class="speech-face" aria-hidden="true">
            {initial?.segment.toUpperCase()}
          </span>
        )}
        <span class="speech-name">{title}</span>
      </figcaption>
      <blockquote>{children}</blockquote>
    </figure>
  );
}

export const speechBubble: BuiltIn = {
  name: 'speech-bubble',
  attributes: { character: { isRequired: true }, side: { values: ['left', 'right'] }, src: {} },
  title: 'character',
  isInline: false,
  View: SpeechBubble,
  Plain: ({ title, children }) => (
    <blockquote>
      <Plain title={title}>{children}</Plain>
    </blockquote>
  ),
};
