import type { ArticleProps } from '../../views/layout/article.js';
import type { Heading } from '../../views/markdown/tree.js';
import { originOf, type Edition, type Page, type Site } from '../site/site.js';
import { encodePath, NOT_FOUND_PATH } from '../urls.js';
import { content } from './content.js';
import type { PageMeta, RenderContext } from './route.js';

export function metaOf(site: Site, edition: Edition, page: Page): PageMeta {
  return {
    edition,
    page,
    path: page.path,
    title: page.title,
    description: page.description,
    anchors: page.document.anchors,
    isHidden: page.status !== 'published' || page.path === NOT_FOUND_PATH,
    canonical: page.isUntranslated ? site.editions[0].byName.get(page.name)?.path : undefined,
  };
}

/** What every kind of Markdown page shows: its heading and its body. */
export function articleOf(context: RenderContext, edition: Edition, page: Page): ArticleProps {
  const { settings } = context.site;
  const { heading, banner, body, status, document } = page;
  const origin = originOf(edition, page);
  return {
    banner,
    heading: heading && { id: heading.id, content: content(context, origin, heading.nodes) },
    lead: document.fields.description,
    status: status === 'published' ? undefined : status,
    standsIn: standInOf(context.site, page),
    editUrl: settings.editUrl && `${settings.editUrl.replace(/\/$/, '')}/${encodePath(document.file)}`,
    children: content(context, origin, body),
  };
}

/** The language of a page's text, where that stands in for a missing translation. */
export function standInOf({ editions }: Site, page: Page): ArticleProps['standsIn'] {
  const { lang, dir } = editions[0].locale;
  return page.isUntranslated ? { lang, dir } : undefined;
}

/** The two highest levels of a page's headings. */
export function contentsOf({ headings, document }: Page): Heading[] {
  if (document.fields.toc === false) return [];
  const top = headings.reduce((depth, heading) => Math.min(depth, heading.depth), 6);
  return headings.filter(({ depth }) => depth <= Math.max(top + 1, 3));
}
