import type { JSX } from 'preact';
import { Phrase } from '../../client/islands/pipeline/phrase.js';
import { FeaturePicture, type Pictures } from './feature-picture.js';
import { Section, SectionHeading, type Heading, type Place } from './section.js';

type Card = Heading & Pictures & { href?: string };

export function Features({ id, cards, ...heading }: Heading & Place & { cards: Card[] }): JSX.Element {
  // Four cards stand two by two, so that none is left alone in its row.
  const columns = cards.length === 4 ? 2 : Math.min(3, cards.length);
  return (
    <Section id={id} class="features">
      <SectionHeading {...heading} />
      <ul class="feature-cards" style={{ '--columns': columns }}>
        {cards.map(({ eyebrow, title, text, href, ...pictures }) => (
          <li class="feature reveal">
            <FeaturePicture {...pictures} />
            <div class="feature-words">
              {eyebrow && <p class="eyebrow">{eyebrow}</p>}
              <h3>
                {href ? (
                  <a href={href}>
                    <Phrase text={title} />
                  </a>
                ) : (
                  <Phrase text={title} />
                )}
              </h3>
              {text && (
                <p>
                  <Phrase text={text} />
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}
