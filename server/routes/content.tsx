import { Fragment, h, type ComponentChildren } from 'preact';
import { CodeBlock, PlainCode } from '../../views/markdown/code-block.js';
import { builtInNamed } from '../../views/markdown/components/built-in.js';
import { LinkedHeading } from '../../views/markdown/linked-heading.js';
import { Table } from '../../views/markdown/table.js';
import {
  COMPONENT,
  FENCE,
  headingDepth,
  textOf,
  WORD,
  type TreeElement,
  type TreeNode,
} from '../../views/markdown/tree.js';
import type { Strings } from '../../views/strings/en.js';
import { asChildren } from '../components/trial.js';
import { coloured } from '../markdown/colour-ahead.js';
import { plainCode } from '../markdown/fence.js';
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
  const { strings } = origin.edition.locale;
  const resolved = ({ attrs }: TreeElement): Record<string, string> =>
    mapUrls(attrs, (url) => hrefOf(site, origin, url, isStandalone));
  let characters = 0;

  function component(node: TreeElement): ComponentChildren {
    const own = site.components.own.get(node.name ?? '');
    const builtIn = own ? undefined : builtInNamed(node.name ?? '');
    if (!builtIn) {
      const children = node.children.map((child) => finish(child));
      const View = site.components.failed.has(node) ? undefined : own?.View;
      return View ? h(View, { ...resolved(node) }, asChildren(children)) : h(Fragment, null, children);
    }
    const [first, ...rest] = node.children;
    const title = builtIn.title && typeof first === 'object' && first.tag === 'summary' ? first : undefined;
    return h(isStandalone ? builtIn.Plain : builtIn.View, {
      attrs: resolved(node),
      title: title?.children.map((child) => finish(child)),
      titleText: title ? textOf(title) : '',
      strings,
      children: (title ? rest : node.children).map((child) => finish(child)),
    });
  }

  function finish(node: TreeNode, parent?: string): ComponentChildren {
    if (typeof node === 'string') {
      characters += node.length;
      return node;
    }
    const { tag } = node;
    if (tag === WORD) return strings[node.name as keyof Strings];
    if (tag === COMPONENT) return component(node);
    if (tag === FENCE) {
      if (isStandalone) return <PlainCode {...plainCode(node)} />;
      return <CodeBlock {...time('highlight', () => coloured(node))} />;
    }
    if (tag === 'img' && parent !== 'picture' && !isStandalone) {
      return image(site, origin, node.attrs, characters < EARLY_CHARACTERS);
    }
    const attrs = resolved(node);
    const children = node.children.map((child) => finish(child, tag));
    if (isStandalone) return h(tag, attrs, children);
    if (headingDepth(node)) return <LinkedHeading {...{ tag, attrs, children }} />;
    if (tag === 'table') return <Table {...{ attrs, children }} />;
    return h(tag, attrs, children);
  }
  return nodes.map((node) => finish(node));
}
