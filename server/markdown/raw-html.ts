import { ALLOWED_TAGS, BLOCK_TAGS, DROPPED_TAGS, SVG_TAGS, UNWRAPPED_TAGS } from './html-names.js';
import { countLines } from './lines.js';

const TAG = /<!--[^]*?-->|<(\/?)([a-z][^\s/<>]*)((?:[^<>"']|"[^"<]*"|'[^'<]*'|"[^"]*"(?=[\s/>]))*)>|</gi;
const NEVER_CLOSED = /^(?:br|hr|wbr)$/;
const SVG_NAMES = new Set([...SVG_TAGS].map((tag) => tag.toLowerCase()));

/** Carries a source line through the HTML parser. */
export const LINE_ATTRIBUTE = 'data-skep-line';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Prepares the HTML that an author wrote among Markdown. One is made for each page, which it takes as a whole. */
export function rawHtmlReader(page: string): (html: string, line: number) => string {
  let closed: Set<string> | undefined;
  const isClosed = (name: string): boolean =>
    (closed ??= new Set(Array.from(page.matchAll(/<\/([a-z][\w-]*)\s*>/gi), (match) => match[1] ?? ''))).has(name);

  /** `Vec<String>`, `<T>` and `<input>` in prose are words in angle brackets, though some spell a tag. */
  function isTag(name: string, attributes: string): boolean {
    const tag = name.toLowerCase();
    const isSvg = SVG_NAMES.has(tag) && isClosed('svg');
    if (!isSvg && !ALLOWED_TAGS.has(tag) && !DROPPED_TAGS.has(tag) && !UNWRAPPED_TAGS.has(tag)) return false;
    if (isClosed(name) || NEVER_CLOSED.test(tag) || /=|\/$/.test(attributes)) return true;
    return name === tag
      ? BLOCK_TAGS.has(tag) || tag === 'img'
      : name === name.toUpperCase() && isClosed(tag) && tag.length > 1;
  }

  return (html, firstLine) => {
    let [line, counted] = [firstLine, 0];
    return html.replace(TAG, (whole, slash: string, name: string | undefined, attributes: string, offset: number) => {
      if (whole.startsWith('<!--')) return '';
      if (name === undefined || !isTag(name, attributes)) return whole.replaceAll('<', '&lt;');
      if (slash) return whole;
      line += countLines(html.slice(counted, offset));
      counted = offset;
      const tag = `<${name} ${LINE_ATTRIBUTE}="${line}"${attributes}>`;
      // Left open, these would take the rest of the page for their content.
      const swallows = /^(?:script|style|iframe|template|object|noscript|video|audio|svg|applet)$/i.test(name);
      return swallows && (attributes.endsWith('/') || !isClosed(name)) ? `${tag}</${name}>` : tag;
    });
  };
}
