import type { ComponentType, JSX } from 'preact';
import { Main, Shell } from '../layout/shell.js';
import type { Place } from './section.js';

interface LandingPageProps {
  sections: { type: string; id: string; data: object; View: ComponentType<Place> }[];
  site: Place['site'];
  /** The language of a page that stands in for a missing translation. */
  standsIn: { lang: string; dir: 'ltr' | 'rtl' } | undefined;
}

export function LandingPage({ sections, site, standsIn }: LandingPageProps): JSX.Element {
  return (
    <Shell>
      <Main>
        <div class="landing" {...standsIn}>
          {sections[0]?.type !== 'hero' && <h1 class="sr-only">{site.title}</h1>}
          {sections.map(({ id, data, View }, index) => (
            <View {...data} id={id} isFirst={index === 0} site={site} />
          ))}
        </div>
      </Main>
    </Shell>
  );
}
