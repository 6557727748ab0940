import { Marked, type MarkedExtension, type RendererObject, type Token, type Tokens } from 'marked';
import markedFootnote from 'marked-footnote';
import type { Report } from '../problem.js';
import { locate, type Located } from './lines.js';
import { escapeHtml, LINE_ATTRIBUTE, rawHtmlReader } from './raw-html.js';
import { reportUndefinedReferences } from './references.js';

/** A colon keeps these ids apart from any that a heading can get. */
export const FOOTNOTE_PREFIX = 'fn:';
/** Carries what followed an opening fence through the HTML parser. */
export const FENCE_ATTRIBUTE = 'data-skep-fence';

const HOLDS_INLINE = new Set(['paragraph', 'heading', 'text']);

/**
 * Markdown to HTML that is not yet safe, in which the elements that problems may be about carry their source line.
 * `reportLink` takes the problems whose severity the `checks` setting decides.
 */
export function markdownToHtml(markdown: string, firstLine: number, reportLink: Report): string {
  const extensions: MarkedExtension[] = [{ gfm: true, renderer: renderer(markdown) }];
  // It slows every token down, and keeps state from page to page.
  if (markdown.includes('[^')) extensions.push(markedFootnote({ prefixId: FOOTNOTE_PREFIX }));
  const processAllTokens = (tokens: Token[]): Token[] => {
    locateAndCheck(tokens, firstLine, reportLink);
    return tokens;
  };
  return new Marked(...extensions, { hooks: { processAllTokens } }).parse(markdown, { async: false });
}

function locateAndCheck(tokens: Token[], firstLine: number, reportLink: Report): void {
  const definitions: Located<Tokens.Def>[] = [];
  const byReference: Located<Tokens.Link>[] = [];
  const runs: [Token[], number][] = [];
  locate(tokens, firstLine, (token, line) => {
    if (token.type === 'def') definitions.push(token as Tokens.Def);
    else if (token.type === 'link' || token.type === 'image') {
      if (token.raw.endsWith(']')) byReference.push(token as Tokens.Link);
    } else if (token.type === 'table') {
      const { header, rows } = token as Tokens.Table;
      [header, [], ...rows].forEach((row, index) => row.forEach((cell) => runs.push([cell.tokens, line + index])));
    } else if (HOLDS_INLINE.has(token.type) && 'tokens' in token && token.tokens) runs.push([token.tokens, line]);
  });

  // A reference's address is typed in its definition, so that is the line to mend.
  const definedAt = new Map(definitions.toReversed().map(({ href, line }) => [href, line]));
  for (const link of byReference) link.line = definedAt.get(link.href) ?? link.line;

  const labels = definitions.map(({ tag }) => tag);
  for (const [run, line] of runs) reportUndefinedReferences(run, line, labels, reportLink);
}

function renderer(markdown: string): RendererObject {
  const readRawHtml = rawHtmlReader(markdown);
  const lineOf = (token: Located<Token>): string => `${LINE_ATTRIBUTE}="${token.line ?? 1}"`;
  // Character references stay as typed, for the HTML parser to resolve.
  const attribute = (name: string, value: string): string => ` ${name}="${value.replaceAll('"', '&quot;')}"`;
  const titleOf = ({ title }: Tokens.Link | Tokens.Image): string => (title ? attribute('title', title) : '');
  return {
    html: (token: Located<Tokens.HTML | Tokens.Tag>) => readRawHtml(token.text, token.line ?? 1),
    // After an inline <code> or <script>, marked passes text through unescaped.
    text: (token) => ('escaped' in token && token.escaped ? token.text.replaceAll('<', '&lt;') : false),
    code: (token) =>
      `<pre ${lineOf(token)} ${FENCE_ATTRIBUTE}="${escapeHtml(token.lang ?? '')}">\n${escapeHtml(token.text)}</pre>`,
    heading(token) {
      return `<h${token.depth} ${lineOf(token)}>${this.parser.parseInline(token.tokens)}</h${token.depth}>`;
    },
    link(token) {
      const href = token.raw.startsWith('[') ? token.href : token.href.replaceAll('&', '&amp;');
      return `<a ${lineOf(token)}${attribute('href', href)}${titleOf(token)}>${this.parser.parseInline(token.tokens)}</a>`;
    },
    image(token) {
      const alt = this.parser.parseInline(token.tokens, this.parser.textRenderer);
      return `<img ${lineOf(token)}${attribute('src', token.href)}${attribute('alt', alt)}${titleOf(token)}>`;
    },
  };
}
