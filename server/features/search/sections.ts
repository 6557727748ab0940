import type { Section } from '../../../shared/search/format.js';
import { COMPONENT, FENCE, headingDepth, type TreeElement, type TreeNode } from '../../../views/markdown/tree.js';
import { digest } from '../../core/digest.js';
import { withAnchor } from '../../core/urls.js';
import { readFenceInfo } from '../../markdown/fence-info.js';
import { collectionsOf } from '../../site/collections.js';
import { flatten } from '../../site/nav.js';
import { isListed, type Locale, type Page, type Site } from '../../site/site.js';

/** Tags that may stand within a word. Any other parts the text before it from the text after. */
const INLINE = new Set('a abbr b code del em i ins kbd mark s samp small span strong sub u var wbr'.split(' '));

/** The pages that can be found, each with what it stands under. Docs come first and in reading order, which settles ties. */
export function searchablePages(locale: Locale, site: Site): Map<Page, string[]> {
  const { docs, pages } = locale;
  const trails = new Map<Page, string[]>();
  for (const { item, ancestors } of docs ? flatten(docs) : []) {
    if (item.page)
      trails.set(
        item.page,
        ancestors.slice(1).map(({ title }) => title),
      );
  }
  const labels = new Map(
    collectionsOf(site, locale).flatMap(({ label, pages }) => pages.map((page) => [page, [label]])),
  );
  for (const page of pages) {
    if (isListed(page) && !trails.has(page)) trails.set(page, labels.get(page) ?? []);
  }
  return trails;
}

/** All that a page's sections are made from, beside its document's tree. */
interface PageFacts {
  href: string;
  title: string;
  trail: string[];
  description: string;
  tags: string[];
  headings: Page['headings'];
}

function factsOf({ urls }: Site, { path, title, headings, document }: Page, trail: string[]): PageFacts {
  const { description = '', tags } = document.fields;
  return { href: urls.href(path), title, trail, description, tags, headings };
}

/** Differs whenever `sectionsOf` would, without the work. Undefined where the document has no digest. */
export function sectionsDigestOf(site: Site, page: Page, trail: string[]): string | undefined {
  const { treeDigest } = page.document;
  return treeDigest && digest(treeDigest, JSON.stringify(factsOf(site, page, trail)));
}

/** A page's text, cut at each heading. The first section is the top of the page, even if that has no text. */
export function sectionsOf(site: Site, page: Page, trail: string[]): Section[] {
  return cutAtHeadings(factsOf(site, page, trail), page.document.tree);
}

function cutAtHeadings(facts: PageFacts, tree: TreeNode[]): Section[] {
  const { href, title, trail, description, tags } = facts;
  const headings = new Map(facts.headings.map((heading) => [heading.id, heading]));
  let pieces = [description, ' '];
  const parts = [{ id: '', heading: '', pieces }];

  function read(node: TreeNode): void {
    if (typeof node === 'string') return void pieces.push(node);
    const { tag, attrs, children } = node;
    if ('data-unsearched' in attrs) return;
    if (INLINE.has(tag)) return children.forEach(read);
    if (tag[0] === 'h' && headingDepth(node)) {
      const heading = headings.get(attrs.id ?? '');
      if (heading) parts.push({ id: heading.id, heading: heading.text, pieces: (pieces = []) });
      // Any other is the page's own title, or the label of its footnotes.
      return;
    }
    pieces.push(' ');
    if (tag === COMPONENT || tag === FENCE || tag === 'img') {
      for (const label of labelsOf(node)) pieces.push(label, ' ');
    }
    children.forEach(read);
    pieces.push((tag === 'td' || tag === 'th') && children.length > 0 ? ' · ' : ' ');
  }
  tree.forEach(read);
  parts[0]?.pieces.push(...tags.map((tag) => ` · ${tag}`));

  return parts.map(({ id, heading, pieces }) => ({
    href: withAnchor(href, id),
    title: tidy(title),
    trail,
    heading: tidy(heading),
    text: tidy(pieces.join('')).replace(/^· | ·$/g, ''),
  }));
}

/** The text that an element shows from its attributes. */
function labelsOf({ tag, attrs }: TreeElement): string[] {
  const { alt, title, label, character, description, info = '' } = attrs;
  if (tag === 'img') return alt ? [alt] : [];
  const labels = tag === FENCE ? [readFenceInfo(info).title] : [title, label, character, description];
  return labels.filter((text) => text !== undefined);
}

/** One space between words, and no soft hyphens within them. */
function tidy(text: string): string {
  return text
    .replaceAll('\u00AD', '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
    .normalize('NFC');
}
