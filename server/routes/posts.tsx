import type { JSX } from 'preact';
import type { TagLink } from '../../views/blog/tag-links.js';
import { PostPage } from '../../views/blog/post-page.js';
import type { PageLink } from '../../views/layout/frame.js';
import { likeSlot } from '../api/like-slot.js';
import { blogOf, isPost } from '../blog/blog.js';
import { bylineOf } from '../blog/byline.js';
import { headingOf } from '../blog/heading.js';
import { minutesToRead } from '../blog/reading-time.js';
import { tagKey, tagName } from '../blog/tags.js';
import { originOf, type Edition, type Page, type Site } from '../site/site.js';
import { articleOf, contentsOf, metaOf } from './article.js';
import { image } from './images.js';
import { pageRoute } from './page.js';
import type { Route } from './route.js';

/** Each post's own page, previews included. */
export function postRoutes(site: Site, edition: Edition): Route[] {
  const { path, posts, introduction } = blogOf(edition);
  const positions = new Map(posts.map((post, index) => [post, index]));
  // A blog of nothing but previews has no index.
  const index = posts.length > 0 || introduction ? { title: headingOf(site, edition).title, path } : undefined;
  const linkTo = (page: Pick<Page, 'title' | 'path'> | undefined): PageLink | undefined =>
    page && { label: page.title, href: site.urls.href(page.path) };

  return edition.pages
    .filter((page) => isPost(edition, page))
    .map((post) => {
      const position = positions.get(post) ?? NaN;
      const breadcrumbs = index && [index, { title: post.title, path: post.path }];
      return pageRoute({ ...metaOf(site, edition, post), breadcrumbs }, (context) => (
        <PostPage
          blog={linkTo(index)}
          article={articleOf(context, edition, post)}
          byline={{ ...bylineOf(post, edition.locale.lang), minutes: minutesToRead(post.body) }}
          hero={heroOf(site, edition, post, true)}
          contents={contentsOf(post)}
          tags={tagLinksOf(site, edition, post)}
          like={likeSlot(site, edition, post)}
          newer={linkTo(posts[position - 1])}
          older={linkTo(posts[position + 1])}
        />
      ));
    });
}

/** `sizes` is for where it is shown narrower than a page's text. */
export function heroOf(
  site: Site,
  edition: Edition,
  post: Page,
  isEarly: boolean,
  sizes?: string,
): JSX.Element | undefined {
  const { image: src, imageAlt: alt = '' } = post.document.fields;
  return src === undefined
    ? undefined
    : image(site, originOf(edition, post), { src, alt, ...(sizes && { sizes }) }, isEarly);
}

/** A tag that only a preview has leads nowhere. */
export function tagLinksOf({ urls }: Site, edition: Edition, post: Page): TagLink[] {
  const { tags } = blogOf(edition);
  const typedByKey = new Map(post.document.fields.tags.map((typed) => [tagKey(typed), typed]));
  return [...typedByKey].map(([key, typed]) => {
    const tag = tags.get(key);
    return { label: tag?.name ?? tagName(typed), href: tag && urls.href(tag.path) };
  });
}
