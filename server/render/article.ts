import type { ArticleProps } from '../../views/layout/article.js';
import type { Heading } from '../../views/markdown/tree.js';
import { encodePath, NOT_FOUND_PATH } from '../core/urls.js';
import { isWithin } from '../project/locate.js';
import type { PageMeta } from '../routes/route.js';
import { originOf, type Locale, type Page, type Site } from '../site/site.js';
import { contentOf } from './content.js';

export function metaOf(site: Site, locale: Locale, page: Page): PageMeta {
  return {
    locale,
    page,
    path: page.path,
    title: page.title,
    description: page.description,
    anchors: page.document.anchors,
    isHidden: page.status !== 'published' || page.path === NOT_FOUND_PATH,
    canonical: page.isUntranslated ? site.locales[0].byName.get(page.name)?.path : undefined,
  };
}

/** What every kind of Markdown page shows: its heading and its body. */
export function articleOf(site: Site, locale: Locale, page: Page): ArticleProps {
  const { heading, banner, body, status, document } = page;
  const origin = originOf(locale, page);
  return {
    banner,
    heading: heading && { id: heading.id, content: contentOf(site, origin, heading.nodes) },
    lead: document.fields.description,
    status: status === 'published' ? undefined : status,
    standsIn: standInOf(site, page),
    editUrl: editUrlOf(site, page),
    body: contentOf(site, origin, body, { nodesDigest: bodyDigestOf(page) }),
  };
}

/** A body is its document's tree without the headings that were lifted out of it. */
function bodyDigestOf({ document: { treeDigest }, banner, heading }: Page): string | undefined {
  return treeDigest && JSON.stringify([treeDigest, banner?.id, heading?.id]);
}

function editUrlOf({ settings, project }: Site, { document: { file }, isGenerated }: Page): string | undefined {
  if (isGenerated) return undefined;
  if (settings.editUrl) return `${settings.editUrl.replace(/\/$/, '')}/${encodePath(file)}`;
  const edited = project.editFolders.find(({ folder }) => isWithin(file, folder));
  if (!edited) return undefined;
  const path = encodePath(file.slice(edited.folder.length));
  return edited.url.includes('{path}')
    ? edited.url.replace('{path}', () => path)
    : `${edited.url.replace(/\/$/, '')}/${path}`;
}

/** The language of a page's text, where that stands in for a missing translation. */
export function standInOf({ locales }: Site, page: Page): ArticleProps['standsIn'] {
  const { lang, dir } = locales[0];
  return page.isUntranslated ? { lang, dir } : undefined;
}

/** The two highest levels of a page's headings. */
export function tocOf({ headings, document }: Page): Heading[] {
  if (document.fields.toc === false) return [];
  const top = headings.reduce((depth, heading) => Math.min(depth, heading.depth), 6);
  return headings.filter(({ depth }) => depth <= Math.max(top + 1, 3));
}
