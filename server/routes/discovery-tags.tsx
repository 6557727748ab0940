import type { ComponentChildren } from 'preact';
import { HeadTags, type Alternate } from '../../views/discovery/head-tags.js';
import { isPost } from '../blog/blog.js';
import { lastChangeOf } from '../discovery/last-change.js';
import { postingOf, trailOf } from '../discovery/linked-data.js';
import { twinPathOf } from '../discovery/twin.js';
import { NOT_FOUND_PATH } from '../urls.js';
import { feedsOf } from './feeds.js';
import { versionsOf } from './languages.js';
import type { PageMeta, RenderContext } from './route.js';
import { isIndexed } from './sitemap.js';
import { socialImageOf } from './social-cards.js';

/** The tags in a page's head that speak to search engines, social networks and feed readers. */
export function discoveryTags(context: RenderContext, meta: PageMeta): ComponentChildren {
  const { urls } = context.site;
  const { edition, page, title, description, isHidden = false } = meta;
  // The 404 page is shown at every address that has no page, so it has none of its own.
  const url = meta.path === NOT_FOUND_PATH ? undefined : urls.canonical(meta.canonical ?? meta.path);
  const image = socialImageOf(context, meta);
  const post = page && isPost(edition, page) ? page : undefined;
  const linkedData = [post && postingOf(context.site, edition, post, url, image?.url), trailOf(urls, meta.breadcrumbs)];
  return (
    <HeadTags
      {...{ url, title, description, isHidden, image }}
      article={
        post && {
          published: post.date?.instant.toISOString(),
          modified: post.document.fields.updated && lastChangeOf(post)?.instant.toISOString(),
        }
      }
      alternates={[...filesOf(context, meta), ...translationsOf(context, meta)]}
      linkedData={isHidden ? [] : linkedData.filter((data) => data !== undefined)}
    />
  );
}

function filesOf({ site: { urls } }: RenderContext, { edition, page }: PageMeta): Alternate[] {
  const { title } = edition.locale;
  const twin = page && twinPathOf(page);
  return [
    ...feedsOf(edition).map(({ type, path }) => ({ type, title, href: urls.href(path) })),
    ...(twin ? [{ type: 'text/markdown', href: urls.href(twin) }] : []),
  ];
}

/** Search engines ignore a translation that does not link back, so a stand-in neither lists nor is listed. */
function translationsOf(context: RenderContext, meta: PageMeta): Alternate[] {
  const { urls, editions } = context.site;
  const versions = isIndexed(meta) ? versionsOf(context, meta).filter(({ isTranslation }) => isTranslation) : [];
  if (versions.length < 2) return [];
  return versions.flatMap(({ edition, path }) => {
    const languages = edition === editions[0] ? [edition.locale.lang, 'x-default'] : [edition.locale.lang];
    return languages.map((hreflang) => ({ hreflang, href: urls.canonical(path) }));
  });
}
