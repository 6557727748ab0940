import type { JSX } from 'preact';
import { Phrase } from '../../client/islands/pipeline/phrase.js';
import { HexIcon, type IconName } from './hex-icon.js';
import { Section, SectionHeading, type Heading, type Place } from './section.js';

interface GatewayProps extends Heading, Place {
  cards: { title: string; text?: string; href: string; icon: IconName }[];
  sidebar: boolean;
}

/** The page ends in the shape of the docs: their sidebar on one side, and a page of cards on the other. */
export function Gateway({ id, site, cards, sidebar, ...heading }: GatewayProps): JSX.Element {
  return (
    <Section id={id} class="gateway">
      <div class="doorway">
        <div class="doorway-page">
          <SectionHeading {...heading} />
          <ul class="doorway-cards">
            {cards.map(({ title, text, href, icon }) => (
              <li>
                <HexIcon name={icon} />
                <h3>
                  <a href={href}>{title}</a>
                </h3>
                {text && (
                  <p>
                    <Phrase text={text} />
                  </p>
                )}
              </li>
            ))}
          </ul>
        </div>
        {sidebar && site.docs.length > 0 && (
          <div class="doorway-sidebar">
            {site.docs.map(({ title, links }) => (
              <div>
                {title && <p>{title}</p>}
                <ul>
                  {links.map(({ label, href }) => (
                    <li>
                      <a href={href}>{label}</a>
                    </li>
                  ))}
                </ul>
              </div>
            ))}
          </div>
        )}
      </div>
    </Section>
  );
}
