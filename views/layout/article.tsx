import type { ComponentChildren, JSX } from 'preact';
import { useFrame } from './frame.js';

export interface ArticleProps {
  banner: { id: string; text: string } | undefined;
  /** Undefined where the body shows its own. */
  heading: { id: string | undefined; content: ComponentChildren } | undefined;
  lead: string | undefined;
  status: 'draft' | 'scheduled' | 'preview' | undefined;
  /** The language of text that stands in for a missing translation. */
  standsIn: { lang: string; dir: 'ltr' | 'rtl' } | undefined;
  editUrl: string | undefined;
  /** Shown between the heading and the body, as a post's byline is. */
  intro?: ComponentChildren;
  children: ComponentChildren;
}

export function Article({
  banner,
  heading,
  lead,
  status,
  standsIn,
  editUrl,
  intro,
  children,
}: ArticleProps): JSX.Element {
  const { strings } = useFrame();
  return (
    <article>
      {status && <p>{strings[status]}</p>}
      {standsIn && <p>{strings.untranslated}</p>}
      <header {...standsIn}>
        {banner && (
          <p id={banner.id} class="text-sm text-comb">
            {banner.text}
          </p>
        )}
        {heading && (
          <h1 id={heading.id} class="text-4xl font-bold">
            {heading.content}
          </h1>
        )}
        {lead && <p class="mt-3 text-lg text-comb">{lead}</p>}
      </header>
      {intro}
      <div class="prose" {...standsIn}>
        {children}
      </div>
      {editUrl && <a href={editUrl}>{strings.editPage}</a>}
    </article>
  );
}
