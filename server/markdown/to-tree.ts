import { parse, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { FENCE, type TreeElement, type TreeNode } from '../../views/markdown/tree.js';
import { isScriptUrl } from '../data/values.js';
import { LIMITS } from '../limits.js';
import { Refusal, type Report } from '../problem.js';
import { ALLOWED_ATTRIBUTES, ALLOWED_TAGS, DROPPED_TAGS, SVG_TAGS, URL_ATTRIBUTES } from './html-names.js';
import { LINE_ATTRIBUTE } from './raw-html.js';
import { FENCE_ATTRIBUTE } from './to-html.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
/** Blank text between their children means nothing. */
const WITHOUT_TEXT = new Set(['ul', 'ol', 'table', 'thead', 'tbody', 'tr']);

/**
 * Parses HTML as a browser would, so that unclosed and stray tags end inside the content,
 * and keeps only what is safe to show. Every page passes through here.
 */
export function htmlToTree(html: string, report: Report): TreeNode[] {
  // parseFragment moves its children one by one, in quadratic time.
  const root = parse(`<!doctype html><body>${html}`).childNodes[1] as Html.Element;
  return convertAll((root.childNodes[1] as Html.Element).childNodes, { depth: 0, line: 1, report });
}

interface Place {
  depth: number;
  /** Of the nearest element that has one. */
  line: number;
  report: Report;
}

function convertAll(nodes: Html.ChildNode[], place: Place, keepsBlanks = true): TreeNode[] {
  const converted: TreeNode[] = [];
  for (const node of nodes) {
    if ('tagName' in node) for (const child of convert(node, place)) converted.push(child);
    else if ('value' in node && (keepsBlanks || node.value.trim())) converted.push(flatten(node.value));
  }
  return converted;
}

/** parse5 builds text a letter at a time, and V8 keeps each step until the string is read whole. */
function flatten(text: string): string {
  Number(text);
  return text;
}

function convert(node: Html.Element, outer: Place): TreeNode[] {
  const valueOf = (name: string): string | undefined => node.attrs.find((attr) => attr.name === name)?.value;
  const ownLine = Number(valueOf(LINE_ATTRIBUTE)) || undefined;
  const place = { ...outer, depth: outer.depth + 1, line: ownLine ?? outer.line };
  if (place.depth > LIMITS.nesting) throw tooDeep(place.line);

  const tag = node.tagName;
  const isSvg = node.namespaceURI === SVG_NAMESPACE;
  const objection = objectionTo(tag, valueOf);
  if (objection) {
    place.report('warning', place.line, `<${tag}> is left out: ${objection}`);
    return [];
  }
  const children = convertAll(node.childNodes, place, !WITHOUT_TEXT.has(tag));
  if (!(isSvg ? SVG_TAGS : ALLOWED_TAGS).has(tag)) return children;

  const info = valueOf(FENCE_ATTRIBUTE);
  const element: TreeElement =
    info === undefined
      ? { tag, attrs: safeAttributes(node, isSvg, place), children }
      : { tag: FENCE, attrs: { info }, children };
  if (ownLine) element.line = ownLine;
  return [element];
}

export function tooDeep(line: number): Refusal {
  return new Refusal(`This page nests quotes, lists or tags more than ${LIMITS.nesting} deep. Flatten it.`, line);
}

function objectionTo(tag: string, valueOf: (name: string) => string | undefined): string | undefined {
  if (tag === 'style') return 'put styles in public/custom.css.';
  if (DROPPED_TAGS.has(tag)) return 'a page cannot run or load code of its own. To show the tag, put it in backticks.';
  if (tag === 'iframe' && !valueOf('src')?.startsWith('https://')) return 'a frame must have an https:// address.';
  if (tag === 'input' && valueOf('type') !== 'checkbox') return 'a page cannot hold a form.';
  return undefined;
}

function safeAttributes(node: Html.Element, isSvg: boolean, { line, report }: Place): Record<string, string> {
  const attrs: Record<string, string> = {};
  for (const { name, value } of node.attrs) {
    if (/^on[a-z]+$/.test(name)) {
      report('warning', line, `"${name}" is left out: a page cannot run code of its own.`);
    } else if (URL_ATTRIBUTES.includes(name) && isScriptUrl(value)) {
      report('warning', line, `The address "${value.slice(0, 40)}" is left out: a link cannot run code.`);
    } else if (ALLOWED_ATTRIBUTES.has(name) || /^aria-[a-z]+$/.test(name) || (isSvg && isSvgAttribute(name))) {
      attrs[name] = flatten(value);
    }
  }
  return attrs;
}

function isSvgAttribute(name: string): boolean {
  return /^(?!data-|key$|ref$|children$)[a-z][\w-]*$/i.test(name);
}
