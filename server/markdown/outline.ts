import GithubSlugger from 'github-slugger';
import {
  eachElement,
  headingDepth,
  textOf,
  type Heading,
  type TreeElement,
  type TreeNode,
} from '../../views/markdown/tree.js';
import { FOOTNOTE_PREFIX } from './to-html.js';

export interface Outline {
  headings: Heading[];
  /** Every id or name that a link's `#` may lead to. */
  anchors: Set<string>;
}

const CUSTOM_ID = /\s*\{:?\s*#([^\s{}]+)(?:\s+\.[\w-]+)*\s*\}\s*$/;
/** The layout's own ids start with this. */
const RESERVED_PREFIX = 'skep:';

/** Gives each heading its id, which is GitHub's unless the author chose one, and sees that no id stands twice. */
export function outline(tree: TreeNode[]): Outline {
  const headingElements: TreeElement[] = [];
  const others: TreeElement[] = [];
  eachElement(tree, (element) => {
    if (headingDepth(element) && !element.attrs.id?.startsWith(FOOTNOTE_PREFIX)) headingElements.push(element);
    else if (element.name === undefined && ('id' in element.attrs || 'name' in element.attrs)) others.push(element);
  });

  const slugger = new GithubSlugger();
  const anchors = new Set<string>();
  const claim = (id: string | undefined): id is string =>
    !!id && !id.startsWith(RESERVED_PREFIX) && !anchors.has(id) && !!anchors.add(id);

  // Chosen ids go first, so that a generated one never takes their place.
  const chosen = headingElements.map((element) => [takeCustomId(element) ?? element.attrs.id].find(claim));
  const headings = headingElements.map((element, index) => {
    const text = textOf(element).trim();
    let id = chosen[index];
    while (id === undefined) id = [slugger.slug(text)].find(claim);
    element.attrs.id = id;
    return { depth: Number(element.tag[1]), id, text: text.replace(/\s+/g, ' ') };
  });

  for (const { tag, attrs } of others) {
    if (!claim(attrs.id)) delete attrs.id;
    if (tag === 'a') claim(attrs.name);
  }
  return { headings: headings.filter(({ text }) => text), anchors };
}

function takeCustomId({ children }: TreeElement): string | undefined {
  const last = children.at(-1);
  const match = typeof last === 'string' && last.includes('}') ? CUSTOM_ID.exec(last) : null;
  if (match) children[children.length - 1] = match.input.slice(0, match.index);
  return match?.[1];
}
