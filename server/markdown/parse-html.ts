import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Html } from 'parse5';
import {
  COMPONENT,
  element,
  FENCE,
  isBlank,
  textOf,
  WORD,
  type TreeElement,
  type TreeNode,
} from '../../views/markdown/tree.js';
import { LIMITS } from '../core/limits.js';
import { MOST_ELEMENTS, tooDeep, tooLarge } from './bounds.js';
import { escapeHtml } from './escape-html.js';
import { ALLOWED_TAGS, DROPPED_TAGS, SVG_TAGS, VOID_TAGS } from './html-names.js';
import { frameOf, isOwnFile } from './media.js';
import { RAW_HTML, type Parsing } from './parsing.js';
import { closedIn, LINE_ATTRIBUTE, markRawHtml } from './raw-html.js';
import { isHtmlAttribute, isPlainName, safeAttributes } from './safe-attributes.js';
import { alertOf } from './syntax/alerts.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
/** Blank text between their children means nothing. */
const WITHOUT_TEXT = new Set(['ul', 'ol', 'table', 'thead', 'tbody', 'tr']);
/** Marks a tag that stands for an element which is already made, and gives its number. */
const STAND_IN = 'data-skep-element';
const STAND_IN_TAGS: Record<string, string> = { [FENCE]: 'pre', [COMPONENT]: 'figure', [WORD]: 'span' };

/**
 * Makes elements of the HTML that an author typed among Markdown. It is parsed as a browser would, so that unclosed
 * and stray tags end inside the content, and only what is safe to show is kept. The elements that came from Markdown
 * go through the parser as bare tags, and without their children if there is no HTML among those.
 */
export function parseRawHtml(tree: TreeNode[], pieces: string[], page: Parsing): TreeNode[] {
  const closedInPage = closedIn(pieces);
  const made: TreeElement[] = [];
  const standIn = (node: TreeElement): string => `${STAND_IN}="${made.push(node) - 1}"`;
  const budget = { elements: MOST_ELEMENTS };

  /** Undefined where there is no HTML. */
  function serialise(nodes: TreeNode[]): string | undefined {
    const inner = nodes.map((node) => (typeof node === 'string' ? undefined : serialiseChildren(node)));
    const raw = nodes.filter((node) => typeof node !== 'string' && node.tag === RAW_HTML);
    if (raw.length === 0 && inner.every((html) => html === undefined)) return undefined;
    const context = { page, closedInPage, closedNearby: closedIn(raw.map(textOf)), standIn, open: [] };
    let isLinkOpen = false;
    const parts = nodes.map((node, index) => {
      if (typeof node === 'string') return escapeHtml(node);
      if (node.tag === RAW_HTML) {
        isLinkOpen =
          textOf(node)
            .match(/<\/?a(?=[\s>])/gi)
            ?.at(-1)?.length === 2;
        return markRawHtml(textOf(node), node.line ?? 1, { ...context, isAlone: isAlone(nodes, index) });
      }
      const tag = STAND_IN_TAGS[node.tag] ?? node.tag;
      // A README's logo is often a Markdown image in a link that HTML has opened, which the parser carries into it.
      if (isLinkOpen && tag === 'p') inner[index] ??= serialise([...node.children, element(RAW_HTML)]);
      const opening = `<${tag} ${standIn(inner[index] === undefined ? node : { ...node, children: [] })}>`;
      return VOID_TAGS.has(tag) ? opening : `${opening}${inner[index] ?? ''}</${tag}>`;
    });
    return parts.join('');
  }

  /** A component's content is parsed apart, so that no tag in it can close one outside. */
  function serialiseChildren(node: TreeElement): string | undefined {
    if (node.tag !== COMPONENT) return serialise(node.children);
    node.children = resolve(node.children, node.line ?? 1);
    return undefined;
  }

  function resolve(nodes: TreeNode[], line: number): TreeNode[] {
    const html = serialise(nodes);
    return html === undefined ? nodes : convertAll(parseBody(html, line, made, budget), { made, line, page });
  }
  return resolve(tree, page.firstLine);
}

function isAlone(nodes: TreeNode[], index: number): boolean {
  const [before = '\n', after = '\n'] = [nodes[index - 1], nodes[index + 1]];
  return typeof before === 'string' && before.endsWith('\n') && typeof after === 'string' && after.startsWith('\n');
}

function parseBody(
  html: string,
  firstLine: number,
  made: TreeElement[],
  budget: { elements: number },
): Html.ChildNode[] {
  // The parser looks through all open elements for each tag, so depth is refused as it arises. <html> and <body> are free.
  let [depth, line] = [-2, firstLine];
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush({ attrs: [first] }) {
      if (first?.name === LINE_ATTRIBUTE) line = Number(first.value);
      if (first?.name === STAND_IN) line = made[Number(first.value)]?.line ?? line;
      if (++depth > LIMITS.nesting) throw tooDeep(line);
      if (depth > 0 && --budget.elements < 0) throw tooLarge(line);
    },
    onItemPop: () => void depth--,
  };
  // parseFragment moves its children one by one, in quadratic time.
  const root = parse(`<!doctype html><body>${html}`, { treeAdapter }).childNodes[1] as Html.Element;
  return (root.childNodes[1] as Html.Element).childNodes;
}

interface Place {
  made: TreeElement[];
  /** Of the nearest element that has one. */
  line: number;
  page: Parsing;
}

function convertAll(nodes: Html.ChildNode[], place: Place, keepsBlanks = true): TreeNode[] {
  const converted: TreeNode[] = [];
  for (const node of nodes) {
    if ('tagName' in node) for (const child of convert(node, place)) converted.push(child);
    else if ('value' in node && (keepsBlanks || node.value.trim())) converted.push(flatten(node.value));
  }
  return converted.slice();
}

/** parse5 builds text a letter at a time, and V8 keeps each step until the string is read whole. */
function flatten(text: string): string {
  Number(text);
  return text;
}

function convert(node: Html.Element, outer: Place): TreeNode[] {
  const { tagName: tag, attrs, childNodes } = node;
  const [first] = attrs;
  const made = first?.name === STAND_IN ? outer.made[Number(first.value)] : undefined;
  const line = first?.name === LINE_ATTRIBUTE ? Number(first.value) : undefined;
  const place = { ...outer, line: line ?? made?.line ?? outer.line };

  const reason = made ? undefined : reasonToDrop(node);
  if (reason) {
    place.page.report('warning', place.line, `<${tag}> is left out: ${reason}`);
    return [];
  }
  const children = convertAll(childNodes, place, !WITHOUT_TEXT.has(tag));
  // A paragraph that held only a comment, or that a block of HTML has cut short.
  if (tag === 'p' && line === undefined && !made?.children.length && children.every(isBlank)) return [];
  if (made) return [children.length > 0 ? { ...made, children } : made];

  const isSvg = node.namespaceURI === SVG_NAMESPACE;
  if (!(isSvg ? SVG_TAGS : ALLOWED_TAGS).has(tag)) return children;
  const isKnown = (name: string): boolean =>
    isSvg ? isPlainName(name) && !/^(?:on|data-)/.test(name) : isHtmlAttribute(tag, name);
  for (const { value } of attrs) flatten(value);
  const safe = safeAttributes(attrs, isKnown, place.line, place.page.report);
  // With its address left out, an image has only its text to show.
  if (tag === 'img' && !('src' in safe) && attrs.some(({ name }) => name === 'src')) return [safe.alt ?? ''];
  // mdBook has no other way to write an alert.
  if (tag === 'div' && safe.class === 'warning' && !safe.id) {
    return [alertOf({ kind: 'warning', title: undefined, children }, place.line, place.page)];
  }
  return [
    {
      ...(tag === 'iframe' ? frameOf(safe) : element(tag, children, safe)),
      line: place.line,
    },
  ];
}

function reasonToDrop({ tagName: tag, attrs }: Html.Element): string | undefined {
  const valueOf = (name: string): string | undefined => attrs.find((attr) => attr.name === name)?.value;
  if (tag === 'style') return "put styles in the site's custom.css.";
  if (DROPPED_TAGS.has(tag)) return 'a page cannot run or load code of its own. To show the tag, put it in backticks.';
  const src = valueOf('src') ?? '';
  if (tag === 'iframe' && !src.startsWith('https://') && !isOwnFile(src)) {
    return 'a frame must have an https:// address, or show a file of the site.';
  }
  if (tag === 'input' && valueOf('type') !== 'checkbox') return 'a page cannot hold a form.';
  return undefined;
}
