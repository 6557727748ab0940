import { blogOf } from '../blog/blog.js';
import { headingOf } from '../blog/heading.js';
import { escapeMarkdown, twinOf, twinPathOf } from '../discovery/twin.js';
import { flatten } from '../site/entries.js';
import type { Edition, Entry, Page, Site } from '../site/site.js';
import { TEXT, type Route, type RouteKind } from './route.js';

const MARKDOWN = 'text/markdown; charset=utf-8';

interface Section {
  title: string;
  pages: Page[];
}

/** For each language: each page as Markdown, a list of those in llms.txt, and all of them in llms-full.txt. */
export const llmsRoutes: RouteKind = (site) =>
  site.editions.flatMap((edition): Route[] => [
    { path: `${edition.locale.root}llms.txt`, type: TEXT, render: () => listOf(site, edition) },
    { path: `${edition.locale.root}llms-full.txt`, type: TEXT, render: () => wholeOf(site, edition) },
    ...edition.pages.flatMap((page) => {
      const path = twinPathOf(page);
      return path
        ? { path, type: MARKDOWN, showsOnly: { edition, page }, render: () => twinOf(site, edition, page) }
        : [];
    }),
  ]);

function listOf(site: Site, edition: Edition): string {
  const itemOf = (page: Page): string => {
    const url = site.urls.canonical(twinPathOf(page) ?? page.path).replace(/[()]/g, '\\$&');
    const note = page.description === page.title ? '' : `: ${escapeMarkdown(page.description)}`;
    return `- [${escapeMarkdown(page.title)}](${url})${note}\n`;
  };
  const sections = sectionsOf(site, edition).map(
    ({ title, pages }) => `## ${escapeMarkdown(title)}\n\n${pages.map(itemOf).join('')}`,
  );
  return [openingOf(edition), ...sections].join('\n');
}

function wholeOf(site: Site, edition: Edition): string {
  const pages = sectionsOf(site, edition).flatMap((section) => section.pages);
  const texts = pages.map(
    (page) => `---\n\nSource: ${site.urls.canonical(page.path)}\n\n${twinOf(site, edition, page)}`,
  );
  return [openingOf(edition), ...texts].join('\n');
}

function openingOf({ locale: { title, description } }: Edition): string {
  return `# ${escapeMarkdown(title)}\n${description ? `\n> ${escapeMarkdown(description)}\n` : ''}`;
}

/** In reading order. */
function sectionsOf(site: Site, edition: Edition): Section[] {
  const { strings } = edition.locale;
  const { introduction, posts } = blogOf(edition);
  const pagesIn = (root: Entry | undefined): Page[] =>
    root ? flatten(root).flatMap(({ entry }) => entry.page ?? []) : [];
  return [
    { title: strings.overview, pages: pagesIn(edition.others) },
    { title: strings.docs, pages: pagesIn(edition.docs) },
    { title: headingOf(site, edition).title, pages: introduction ? [introduction, ...posts] : posts },
  ]
    .map(({ title, pages }) => ({ title, pages: pages.filter(twinPathOf) }))
    .filter(({ pages }) => pages.length > 0);
}
