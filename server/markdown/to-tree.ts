import type { MarkedToken, Token, Tokens } from 'marked';
import { element, FENCE, isBlank, NO_ATTRIBUTES, type TreeElement, type TreeNode } from '../../views/markdown/tree.js';
import { checkWeight, hasTooManyOpeners, MOST_ELEMENTS, MOST_PROBLEMS, tooLarge, tooTangled, withinTime } from './bounds.js';
import { checkFence } from './fence-info.js';
import { inlineNodes, type InlineContext } from './inline.js';
import { PageLexer } from './lexer.js';
import { countLines } from './lines.js';
import { parseRawHtml } from './parse-html.js';
import { FOUND, RAW_HTML, type Found, type PageSource, type Reading } from './reading.js';
import { reportUndefinedReferences } from './references.js';
import { settleComponents } from './settle-components.js';
import { quoteAlert } from './syntax/alerts.js';
import { splitHeading, withAttributes } from './syntax/attribute-lists.js';
import { Footnotes } from './syntax/footnotes.js';
import { withoutMdxFences } from './syntax/mdx.js';

/** Text with none of these is only text, which spares most table cells and list items the inline lexer. */
const INLINE_MARK = /[\\<[*_`~&@{\n]|:\/\/|www\./i;
/** Below this length, even the worst text is read in a moment. */
const HARMLESS_LENGTH = 10_000;

export interface Body {
  tree: TreeNode[];
  /** Where a list of the page's headings belongs. */
  contents: TreeElement | undefined;
}

/** Markdown as a tree that is safe to show. Throws a Refusal for a page that is past a limit. */
export function markdownToTree(source: PageSource): Body {
  let reader: PageReader | undefined;
  const read = (): Body => (reader = new PageReader(source)).read();
  const { length } = source.markdown;
  try {
    const body = length < HARMLESS_LENGTH ? read() : withinTime(2000 + length / 500, read);
    if (body) return body;
  } catch (error) {
    // A pattern has run out of stack.
    if (!(error instanceof RangeError)) throw error;
  }
  throw tooTangled(reader?.lexer.line ?? source.firstLine);
}

class PageReader implements InlineContext {
  readonly page: Reading;
  readonly lexer: PageLexer;
  readonly rawHtml: string[] = [];
  readonly byReference: TreeElement[] = [];
  private readonly definitions: (Tokens.Def & { line: number })[] = [];
  private elements = 0;
  private undefinedReferences = 0;

  constructor(source: PageSource) {
    this.page = {
      ...source,
      markdown: withoutMdxFences(source.markdown),
      lex: (markdown) => this.lexer.nested(markdown),
      blocks: (tokens, line) => this.blocks(tokens, line),
      inline: (markdown, line) => this.inline(markdown, line),
      footnotes: new Footnotes(),
      hasComponents: false,
      componentDepth: 0,
    };
    this.lexer = new PageLexer(this.page);
  }

  read(): Body {
    const { page } = this;
    let tree = this.blocks(page.lex(page.markdown), page.firstLine);
    tree.push(...page.footnotes.section(page));

    // A reference's address is typed in its definition, so that is the line to mend.
    const definedAt = new Map(this.definitions.toReversed().map(({ href, line }) => [href, line]));
    for (const link of this.byReference)
      link.line = definedAt.get(link.attrs.href ?? link.attrs.src ?? '') ?? link.line;

    if (this.rawHtml.length > 0) tree = parseRawHtml(tree, this.rawHtml, page);
    if (page.hasComponents) tree = settleComponents(tree, page);
    if (this.rawHtml.length + this.byReference.length > 0) checkWeight(tree);
    return { tree, contents: page.contents };
  }

  count(elements: number, line: number): void {
    if ((this.elements += elements) > MOST_ELEMENTS) throw tooLarge(line);
  }

  /** Each token's `raw` keeps its line breaks even where list or quote marks were stripped, so they give the lines. */
  private blocks(tokens: Token[], firstLine: number): TreeNode[] {
    const nodes: TreeNode[] = [];
    let line = firstLine;
    for (const token of tokens) {
      const built =
        token.type === FOUND ? (token as Token & Found).build(line, nodes) : this.block(token as MarkedToken, line);
      // Blocks are kept apart by a line break, so that their text does not run together.
      if (built.length > 0 && nodes.length > 0) nodes.push('\n');
      for (const node of built) nodes.push(node);
      line += countLines(token.raw);
    }
    // An array that has grown has room to spare, and a site keeps many thousands.
    return nodes.slice();
  }

  private block(token: MarkedToken, line: number): TreeNode[] {
    this.count(token.type === 'space' ? 0 : 1, line);
    switch (token.type) {
      case 'paragraph': {
        // marked has put a loose task's box into its paragraph.
        const [box] = token.tokens;
        const children = this.inline(box ? token.text.slice(box.raw.length) : token.text, line);
        return [element('p', box ? [...this.block(box as MarkedToken, line), ' ', ...children] : children)];
      }
      case 'text':
        return this.inline(token.text, line);
      case 'heading': {
        const [text, attrs] = splitHeading(token.text);
        const heading = { ...element(`h${token.depth}`, this.inline(text, line)), line };
        return [attrs ? withAttributes(heading, attrs, line, this.page) : heading];
      }
      case 'code':
        if (token.codeBlockStyle && this.page.isMdx) return this.blocks(this.page.lex(token.text), line);
        checkFence(token, line, this.page.report);
        return [{ ...element(FENCE, [token.text], { info: token.lang ?? '' }), line }];
      case 'blockquote':
        return [quoteAlert(token, line, this.page) ?? element('blockquote', this.blocks(token.tokens, line))];
      case 'list':
        return [this.list(token, line)];
      case 'checkbox':
        return [element('input', [], { type: 'checkbox', disabled: '', ...(token.checked && { checked: '' }) })];
      case 'table':
        return [this.table(token, line)];
      case 'hr':
        return [element('hr')];
      case 'html':
        this.rawHtml.push(token.text);
        return [{ ...element(RAW_HTML, [token.text]), line }];
      case 'def':
        this.definitions.push({ ...token, line });
        return [];
      default:
        return [];
    }
  }

  private list({ items, ordered, start }: Tokens.List, firstLine: number): TreeElement {
    let line = firstLine;
    this.count(items.length, line);
    const children = items.map(({ tokens, raw }) => {
      const item = element('li', this.blocks(tokens, line));
      line += countLines(raw);
      return item;
    });
    return element(ordered ? 'ol' : 'ul', children, ordered && start !== 1 ? { start: String(start) } : NO_ATTRIBUTES);
  }

  private table({ header, rows, align, raw }: Tokens.Table, line: number): TreeElement {
    this.count((header.length + 1) * (rows.length + 1), line);
    const attrs = align.map((side) => (side ? { align: side } : NO_ATTRIBUTES));
    const row = (cells: Tokens.TableCell[], tag: string, at: number): TreeElement =>
      element(
        'tr',
        cells.map(({ text }, column) => element(tag, this.inline(text, at), attrs[column])),
      );
    raw.split('\n').forEach((text, index) => {
      if (index < 2 || !hasMoreCells(text, header.length)) return;
      const message = `This row has more than the table's ${header.length} cells, and the rest is left out.`;
      this.page.report('warning', line + index, `${message} Write a "|" in a cell as "\\|", also in code.`);
    });
    const head = element('thead', [row(header, 'th', line)]);
    const body = rows.map((cells, index) => row(cells, 'td', line + 2 + index));
    return element('table', body.length > 0 ? [head, element('tbody', body)] : [head]);
  }

  private inline(markdown: string, line: number): TreeNode[] {
    if (!INLINE_MARK.test(markdown)) return markdown ? [markdown] : [];
    if (hasTooManyOpeners(markdown)) {
      const message = 'This paragraph has hundreds of "*", "_" or "~" that nothing closes, so it shows as typed.';
      this.page.report('warning', line, `${message} Put it in a code fence.`);
      return [markdown];
    }
    const { lexer } = this;
    lexer.inlineLine = line;
    // A tag that one paragraph leaves open says nothing about the next.
    lexer.state.inLink = lexer.state.inRawBlock = false;
    const tokens = lexer.inlineTokens(markdown);
    if (this.undefinedReferences <= MOST_PROBLEMS && (markdown.includes('][') || markdown.includes('[^'))) {
      this.undefinedReferences += reportUndefinedReferences(tokens, line, lexer.tokens.links, this.page);
    }
    return inlineNodes(tokens, line, this);
  }
}

function hasMoreCells(row: string, columns: number): boolean {
  const cells = (row.includes('\\') ? row.replace(/\\./g, '.') : row).trimStart().split('|');
  return !cells.slice(columns + (cells[0] ? 0 : 1)).every(isBlank);
}
