import { renderToString } from 'preact-render-to-string';
import { Scripts } from '../../views/island.js';
import { FrameContext } from '../../views/layout/frame.js';
import type { TreeNode } from '../../views/markdown/tree.js';
import { blogOf } from '../blog/blog.js';
import type { Channel, FeedPost } from '../blog/feed.js';
import { headingOf } from '../blog/heading.js';
import { tagKey } from '../blog/tags.js';
import { lastChangeOf } from '../discovery/last-change.js';
import { originOf, type Edition, type Page } from '../site/site.js';
import { metaOf } from './article.js';
import { content } from './content.js';
import { frameOf } from './frame.js';
import type { RenderContext, Route } from './route.js';

const NEWEST = 50;

export interface FeedFile {
  format: 'rss' | 'atom';
  path: string;
  type: string;
}

/** RSS first. None where nothing is published. */
export function feedsOf(edition: Edition): FeedFile[] {
  if (!blogOf(edition).posts.some(isPublished)) return [];
  const { root } = edition.locale;
  return (['rss', 'atom'] as const).map((format) => ({
    format,
    path: `${root}${format}.xml`,
    type: `application/${format}+xml`,
  }));
}

export function feedRoutes(edition: Edition): Route[] {
  return feedsOf(edition).map(({ format, path, type }) => ({
    path,
    type: `${type}; charset=utf-8`,
    isReplaceable: true,
    render: async (context) => (await import('../blog/feed.js'))[format](channelOf(context, edition, path)),
  }));
}

/** A feed reader keeps what it has seen, so drafts stay out even in `skep dev`. */
function isPublished({ status }: Page): boolean {
  return status === 'published';
}

function channelOf(context: RenderContext, edition: Edition, path: string): Channel {
  const { site } = context;
  const { locale } = edition;
  const blog = blogOf(edition);
  const { title, description } = headingOf(site, edition);
  const posts = blog.posts.filter(isPublished).slice(0, NEWEST);
  return {
    title: feedTitle(locale.title, title),
    description: description ?? locale.description ?? title,
    owner: locale.title,
    lang: locale.lang,
    url: site.urls.absolute(blog.path),
    ownUrl: site.urls.absolute(path),
    posts: posts.map((post) => feedPostOf(context, edition, post)),
  };
}

/** Both names, unless one holds the other, as "Kiln Blog" holds "Blog". */
function feedTitle(site: string, blog: string): string {
  if (site.includes(blog)) return site;
  return blog.includes(site) ? blog : `${site} · ${blog}`;
}

function feedPostOf(context: RenderContext, edition: Edition, post: Page): FeedPost {
  const { image, imageAlt = '', authors, tags } = post.document.fields;
  const hero: TreeNode[] = image
    ? [{ tag: 'p', attrs: {}, children: [{ tag: 'img', attrs: { src: image, alt: imageAlt }, children: [] }] }]
    : [];
  const html = renderToString(
    <FrameContext.Provider value={frameOf(context, metaOf(context.site, edition, post))}>
      <Scripts.Provider value={new Set()}>
        {content(context, originOf(edition, post), [...hero, ...post.body], true)}
      </Scripts.Provider>
    </FrameContext.Provider>,
  );
  return {
    title: post.title,
    url: context.site.urls.absolute(post.path),
    summary: post.description,
    html,
    authors: authors.filter(Boolean),
    tags: [...new Set(tags.flatMap((typed) => blogOf(edition).tags.get(tagKey(typed)) ?? []))],
    published: post.date?.instant,
    changed: lastChangeOf(post)?.instant,
  };
}
