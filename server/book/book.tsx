import { Book, type ChapterProps } from '../../views/book/book.js';
import type { ContentsLine } from '../../views/book/contents.js';
import { assetPath } from '../assets.js';
import { articleOf } from '../routes/article.js';
import { pageRoute } from '../routes/page.js';
import type { Publication, RenderContext } from '../routes/route.js';
import type { Edition } from '../site/site.js';
import { bind } from './bind.js';
import { chaptersOf, type Chapter } from './chapters.js';

export const BOOK_PATH = assetPath('book/');

/** The contents list names each chapter's sections too, if it then still fits on about three pages. */
const CONTENTS_LINES = 100;

/** The publication with one more page, at BOOK_PATH: all the docs of one edition. */
export function withBook(publication: Publication, edition: Edition): Publication {
  const { urls } = publication.site;
  const { title, description = '', root } = edition.locale;
  const chapters = chaptersOf(edition);
  const meta = { edition, path: BOOK_PATH, title, description, isHidden: true, stylesheet: 'book' };
  const page = pageRoute(meta, (context) => (
    <Book
      description={description}
      address={urls.origin && urls.absolute(root)}
      contents={contentsOf(chapters, publication)}
      chapters={chapters.map((chapter) => chapterProps(context, edition, chapter))}
    />
  ));
  const render = async (context: RenderContext): Promise<string> =>
    bind(String(await page.render(context)), chapters, publication);
  return { ...publication, routes: new Map(publication.routes).set(BOOK_PATH, { ...page, render }) };
}

function chapterProps(context: RenderContext, edition: Edition, { id, title, trail, page }: Chapter): ChapterProps {
  return { id, title, trail, article: page && articleOf(context, edition, page) };
}

function contentsOf(chapters: Chapter[], { site }: Publication): ContentsLine[] {
  const lines = chapters.flatMap(({ id, title, depth, page }): ContentsLine[] => {
    const top = page?.headings.reduce((least, heading) => Math.min(least, heading.depth), 6);
    const sections = (page?.headings ?? []).filter((heading) => heading.depth === top);
    return [
      { title, depth, href: `#${id}`, isSection: false },
      ...sections.map(({ id: anchor, text }) => ({
        title: text,
        depth: depth + 1,
        isSection: true,
        href: site.urls.href(page?.path ?? '/', anchor),
      })),
    ];
  });
  return lines.length <= CONTENTS_LINES ? lines : lines.filter(({ isSection }) => !isSection);
}
