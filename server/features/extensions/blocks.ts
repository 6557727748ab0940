import { alertType } from '../../../views/markdown/components/alert.js';
import { element, type TreeNode } from '../../../views/markdown/tree.js';
import { countLines, dedent, endOfLine } from '../../core/lines.js';
import type { BlockSyntax, Parsing } from '../../markdown/parsing.js';
import { escapeHtml } from '../../markdown/escape-html.js';
import { addTab } from '../../markdown/syntax/admonitions.js';
import { alertOf, detailsOf } from '../../markdown/syntax/alerts.js';
import { withAttributes } from '../../markdown/syntax/attribute-lists.js';
import { findClosing } from '../../markdown/syntax/containers.js';
import { captioned } from './captions.js';
import { rawHtml } from './markdown-in-html.js';

const OPENING = /^[ \t]*(\/{3,})[ \t]*([a-z][\w-]*)[ \t]*(?:\|(.{0,2000}))?(?=\n|$)/i;
/** YAML, indented straight below the opening line. */
const OPTIONS = /^\n[ \t]{4,}(?:type|open|new|select|attrs|markdown):.*(?:\n[ \t]{4,}\S.*)*/;
const SELECTOR_PART = /([#.])([\w-]+)|([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s\]]+)))?/g;

interface Block {
  name: string;
  /** What follows the bar. */
  argument: string;
  options: string;
  children: TreeNode[];
}

/** PyMdown's `/// name | argument`, up to a line with as many slashes. */
export const blocks: BlockSyntax = {
  opens: /\/{3,}[ \t]*[A-Za-z]/,
  read(text, page) {
    const [opening, marks = '', name = '', argument = ''] = OPENING.exec(text) ?? [];
    const closing = opening ? findClosing(text, opening.length, marks) : undefined;
    if (!opening || closing === undefined) return undefined;
    const body = text.slice(opening.length, closing);
    const options = OPTIONS.exec(body)?.[0] ?? '';
    const tokens = page.lex(dedent(body.slice(options.length + 1)));
    return {
      raw: text.slice(0, endOfLine(text, closing) + 1),
      build(line, before) {
        const children = page.blocks(tokens, line + countLines(options) + 1);
        return nodesOf({ name: name.toLowerCase(), argument: argument.trim(), options, children }, before, line, page);
      },
    };
  },
};

function nodesOf(
  { name, argument, options, children }: Block,
  before: TreeNode[],
  line: number,
  page: Parsing,
): TreeNode[] {
  const option = (key: string): string | undefined => new RegExp(`\\b${key}:[ \\t]*["']?([\\w-]+)`).exec(options)?.[1];
  const isOn = (key: string): boolean => /^(?:true|yes)$/i.test(option(key) ?? '');
  const id = option('id');
  if (name === 'tab') return addTab(argument || name, children, isOn('new') ? [] : before, line, page);
  if (/^(?:figure-|table-)?caption$/.test(name)) return captioned({ name, argument, id, children }, before, line, page);
  if (name === 'html') return inElement(argument, children, line, page);
  if (name === 'define') return [definitions(children)];

  const kind = option('type') ?? (name === 'details' ? undefined : name);
  const fold = name !== 'details' ? undefined : isOn('open') ? 'open' : 'closed';
  const parts = { title: argument, fold, children } as const;
  // A project may add kinds of its own, which show as notes.
  const box =
    kind && (alertType(kind) || !fold) ? alertOf({ ...parts, kind }, line, page) : detailsOf(parts, line, page);
  return [id ? withAttributes(element('div', [box]), [{ name: 'id', value: id }], line, page) : box];
}

/** The argument is a selector, such as `div.grid[style="gap: 0"]`. */
function inElement(selector: string, children: TreeNode[], line: number, page: Parsing): TreeNode[] {
  const tag = /^[a-z][a-z\d]*/i.exec(selector)?.[0];
  if (!tag) return children;
  const attributes = new Map<string, string>();
  for (const [, sign, word, key = '', ...values] of selector.slice(tag.length).matchAll(SELECTOR_PART)) {
    const name = sign ? (sign === '#' ? 'id' : 'class') : key;
    const value = word ?? values.find((each) => each !== undefined) ?? '';
    attributes.set(name, name === 'class' ? `${attributes.get(name) ?? ''} ${value}`.trim() : value);
  }
  const typed = Array.from(attributes, ([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
  return [...rawHtml(`<${tag}${typed}>`, line, page), ...children, ...rawHtml(`</${tag}>`, line, page)];
}

/** Paragraphs are the terms, and the items of lists their definitions. */
function definitions(children: TreeNode[]): TreeNode {
  const entries = children.flatMap((node): TreeNode[] => {
    if (typeof node === 'string') return [node];
    if (node.tag === 'p') return [{ ...node, tag: 'dt' }];
    if (node.tag !== 'ul' && node.tag !== 'ol') return [element('dd', [node])];
    return node.children.map((item) => (typeof item === 'string' ? item : { ...item, tag: 'dd' }));
  });
  return { ...element('dl', entries), sheet: 'extensions' };
}
