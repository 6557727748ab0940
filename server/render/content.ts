import { Fragment } from 'preact';
import { PlainCode } from '../../views/markdown/code-block.js';
import { COMPONENT, FENCE, partElement, type TreeElement, type TreeNode } from '../../views/markdown/tree.js';
import { part, type Part } from '../../views/part.js';
import { plainCode } from '../markdown/fence.js';
import { mapUrls } from '../markdown/links.js';
import { hrefOf } from '../site/resolve-link.js';
import type { Origin, Site } from '../site/site.js';

export interface ContentOptions {
  /** For HTML that is read away from the site, as in a feed: absolute links, and no controls. */
  isStandalone?: boolean;
  /** Whether it is likely in view when the page opens. Without it, that goes by how much text comes before. */
  isEarly?: boolean;
  /** Stands for the nodes as they are given. With it, the result's JSON has only that and what was looked up. */
  nodesDigest?: string;
}

export interface ElementContext extends Required<Omit<ContentOptions, 'nodesDigest'>> {
  site: Site;
  origin: Origin;
  /** The tag of the element that holds it. */
  parent: string | undefined;
}

/** Images with less text than this before them are likely in view when the page opens. */
const EARLY_CHARACTERS = 600;

/** A page's tree as page data: all that depends on the rest of the site is looked up. What needs no change is shared. */
export function contentOf(site: Site, origin: Origin, nodes: TreeNode[], options: ContentOptions = {}): TreeNode[] {
  const { isStandalone = false, nodesDigest } = options;
  const renderers = site.features.flatMap(({ elements }) => (elements ? [elements] : []));
  const lookedUp: [position: number, found: unknown][] = [];
  let [characters, elements] = [0, 0];

  function partFor(node: TreeElement, parent: string | undefined): Part | undefined {
    if (node.tag === FENCE) {
      const rendered = site.fences.get(node);
      return isStandalone ? (rendered?.standalone ?? part(PlainCode, plainCode(node))) : rendered?.part;
    }
    for (const byTag of renderers) {
      const render = byTag[node.tag];
      const isEarly = options.isEarly ?? characters < EARLY_CHARACTERS;
      const shown = render?.(node, { site, origin, parent, isEarly, isStandalone });
      if (shown) return shown;
    }
    return undefined;
  }

  function resolve(node: TreeNode, parent?: string): TreeNode {
    if (typeof node === 'string') {
      characters += node.length;
      return node;
    }
    const position = elements++;
    const shown = partFor(node, parent);
    if (shown) {
      lookedUp.push([position, shown]);
      return partElement(shown);
    }
    if (node.tag === FENCE) return node;
    const attrs = mapUrls(node.attrs, (url) => hrefOf(site, origin, url, isStandalone));
    if (attrs !== node.attrs) lookedUp.push([position, attrs]);
    const children = node.children.map((child) => resolve(child, node.tag));
    const component = node.tag === COMPONENT ? site.parser.components.get(node.name ?? '') : undefined;
    if (component) {
      const View = component.viewFor(node);
      lookedUp.push([position, View ? component.id : null]);
      return partElement(View ? { ...part(View, attrs), id: component.id } : part(Fragment, {}), children);
    }
    const isSame = attrs === node.attrs && children.every((child, index) => child === node.children[index]);
    return isSame ? node : { ...node, attrs, children };
  }

  const content = nodes.map((node) => resolve(node));
  if (!nodesDigest) return content;
  // A page's digest is of its data's JSON, and most of that would be these nodes.
  return Object.defineProperty(content, 'toJSON', { value: () => [nodesDigest, elements, lookedUp] });
}
