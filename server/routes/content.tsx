import { h, type ComponentChildren } from 'preact';
import { CodeBlock } from '../../views/markdown/code-block.js';
import { LinkedHeading } from '../../views/markdown/linked-heading.js';
import { Table } from '../../views/markdown/table.js';
import { FENCE, headingDepth, textOf, type TreeNode } from '../../views/markdown/tree.js';
import { codeBlock } from '../markdown/fence.js';
import { mapUrls } from '../markdown/links.js';
import { hrefOf } from '../site/resolve-link.js';
import type { Origin } from '../site/site.js';
import { image } from './images.js';
import type { RenderContext } from './route.js';

/** Images with less text than this before them are likely in view when the page opens. */
const EARLY_CHARACTERS = 600;

/**
 * Makes a page's tree ready to show: links resolved, code highlighted, images sized.
 * `isStandalone` is for HTML that is read away from the site, as in a feed: absolute links, and no controls.
 */
export function content(
  context: RenderContext,
  origin: Origin,
  nodes: TreeNode[],
  isStandalone = false,
): ComponentChildren {
  const { site, time } = context;
  let characters = 0;

  function finish(node: TreeNode, parent?: string): ComponentChildren {
    if (typeof node === 'string') {
      characters += node.length;
      return node;
    }
    const { tag } = node;
    if (tag === FENCE) {
      if (isStandalone) return h('pre', null, h('code', null, textOf(node)));
      return <CodeBlock {...time('highlight', () => codeBlock(node))} />;
    }
    if (tag === 'img' && parent !== 'picture' && !isStandalone) {
      return image(site, origin, node.attrs, characters < EARLY_CHARACTERS);
    }
    const attrs = mapUrls(node.attrs, (url) => hrefOf(site, origin, url, isStandalone));
    const children = node.children.map((child) => finish(child, tag));
    if (isStandalone) return h(tag, attrs, children);
    if (headingDepth(node)) return <LinkedHeading {...{ tag, attrs, children }} />;
    if (tag === 'table') return <Table {...{ attrs, children }} />;
    return h(tag, attrs, children);
  }
  return nodes.map((node) => finish(node));
}
