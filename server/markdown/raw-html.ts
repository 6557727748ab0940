import type { TreeElement } from '../../views/markdown/tree.js';
import { countLines, lineCounter } from '../core/lines.js';
import type { Report } from '../core/problem.js';
import { BLOCK_TAGS, DROPPED_TAGS, isHtmlName, SVG_TAGS, VOID_TAGS } from './html-names.js';
import type { Parsing } from './parsing.js';
import { componentNamed, componentOf } from './syntax/component-tags.js';
import { readOpeningTag } from './syntax/tags.js';

const TAG = /<!--(?:-?>|[^]*?-->)|<(\/?)([a-z][^\s/<>]*)((?:[^<>"']|"[^"<]*"|'[^'<]*'|"[^"]*"(?=[\s/>]))*)>|</gi;
const NEVER_CLOSED = /^(?:br|hr|wbr)$/;
/** Left open, these would take the rest of the page for their content. */
const SWALLOWS = /^(?:a|script|style|iframe|template|object|noscript|video|audio|svg|applet)$/;
const SVG_NAMES = new Set([...SVG_TAGS].map((tag) => tag.toLowerCase()));

/** Carries a source line through the HTML parser. It stands first in each of an author's tags, so it cannot be forged. */
export const LINE_ATTRIBUTE = 'data-skep-line';

const COMPONENT_STAND_IN = 'skep-component';

/** The names of the closing tags in some pieces of HTML, as typed. */
export function closedIn(pieces: string[]): Set<string> {
  return new Set(pieces.flatMap((html) => Array.from(html.matchAll(/<\/([a-z][\w.-]*)\s*>/gi), (tag) => tag[1] ?? '')));
}

export function reportOpenComment(text: string, line: number, report: Report): void {
  const at = text.indexOf('<!--');
  if (at < 0) return;
  const message = 'This comment is never closed, so it shows as text. End it with "-->".';
  report('warning', line + countLines(text.slice(0, at)), message);
}

export interface RawHtmlContext {
  page: Parsing;
  closedInPage: Set<string>;
  /** In the paragraph or the like that holds the HTML. */
  closedNearby: Set<string>;
  /** Whether the HTML is on a line of its own. */
  isAlone: boolean;
  /** The components that have been opened there and not yet closed. */
  open: string[];
  /** Gives the attribute by which a tag stands for a finished element. */
  standIn(element: TreeElement): string;
}

/** Prepares HTML that an author typed for the parser: what only looks like a tag is escaped, and tags get their line. */
export function markRawHtml(html: string, firstLine: number, context: RawHtmlContext): string {
  const { page, closedInPage } = context;
  const lineAt = lineCounter(html, firstLine);
  let closedHere: Set<string> | undefined;
  return html.replace(TAG, (whole, slash: string, name: string | undefined, attributes: string, offset: number) => {
    if (whole.startsWith('<!--')) {
      if (/^<!--\s*(?:@include:|#include\b|include\s)/.test(whole)) {
        page.report('warning', lineAt(offset), 'Skep does not run includes, so nothing shows here. Paste the text in.');
      }
      return '';
    }
    if (name === undefined && html.startsWith('<!--', offset)) reportOpenComment('<!--', lineAt(offset), page.report);
    const asText = whole.replaceAll('<', '&lt;');
    if (name === undefined) return asText;
    if (componentNamed(name, page)) return componentTag(whole, name, lineAt(offset), context) ?? asText;
    if (!isTag(name, attributes, closedInPage)) return asText;
    if (slash) return whole;

    const tag = name.toLowerCase();
    const opening = `<${name} ${LINE_ATTRIBUTE}="${lineAt(offset)}"${attributes}>`;
    // <a name="x"> is often left open, also in a page that closes its links.
    const isAnchor = tag === 'a' && !/href/i.test(attributes);
    const closed = !isAnchor
      ? closedInPage
      : context.isAlone
        ? (closedHere ??= closedIn([html]))
        : context.closedNearby;
    const isLeftOpen = !closed.has(name) && !closed.has(tag);
    if (isLeftOpen && tag === 'details') {
      page.report(
        'warning',
        lineAt(offset),
        '<details> is never closed, so it hides the rest. End it with </details>.',
      );
    }
    const closesItself = /(?:^|[\s"'])\/$/.test(attributes) && !VOID_TAGS.has(tag) && !SVG_NAMES.has(tag);
    return closesItself || (isLeftOpen && SWALLOWS.test(tag)) ? `${opening}</${name}>` : opening;
  });
}

/** `Vec<String>`, `<T>` and `<input>` in prose are words in angle brackets, though some spell a tag. */
function isTag(name: string, attributes: string, closed: Set<string>): boolean {
  const tag = name.toLowerCase();
  if (!isHtmlName(name) || (SVG_NAMES.has(tag) && !closed.has('svg'))) return false;
  // <Link to="/"> is some other tool's component, and not the tag that loads a stylesheet.
  if (/^[A-Z][a-z]/.test(name) && name !== 'Script' && (DROPPED_TAGS.has(tag) || VOID_TAGS.has(tag)))
    return tag === 'br';
  if (closed.has(name) || NEVER_CLOSED.test(tag) || /=|\/$/.test(attributes)) return true;
  return name === tag
    ? BLOCK_TAGS.has(tag) || tag === 'img'
    : name === name.toUpperCase() && closed.has(tag) && tag.length > 1;
}

/** A component within a line. Without an end and without attributes, as in "press <tab>", it is only a word. */
function componentTag(whole: string, name: string, line: number, context: RawHtmlContext): string | undefined {
  const { page, closedNearby, open, standIn } = context;
  if (whole.startsWith('</')) {
    if (open.at(-1) === name && open.pop()) return `</${COMPONENT_STAND_IN}>`;
    page.check('error', line, `${whole} closes nothing, so it shows as text. Remove it, or open it first.`);
    return undefined;
  }
  const tag = readOpeningTag(whole, 0);
  if (tag && (tag.closesItself || closedNearby.has(name))) {
    const opening = `<${COMPONENT_STAND_IN} ${standIn(componentOf(tag, [], line, page))}>`;
    if (!tag.closesItself) open.push(name);
    return tag.closesItself ? `${opening}</${COMPONENT_STAND_IN}>` : opening;
  }
  if (whole.includes('=') || context.isAlone) {
    const remedy = `End it with </${name}>. If it holds blank lines, start it on a line of its own.`;
    page.check('error', line, `<${name}> is never closed, so it shows as text. ${remedy}`);
  }
  return undefined;
}
