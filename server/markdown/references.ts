import type { Token } from 'marked';
import { didYouMean, nearest } from '../nearest.js';
import type { Report } from '../problem.js';
import { countLines } from './lines.js';

// Brackets straight after a word or a bracket are an index, as in `a[i][j]`.
const REFERENCE = /(?<![\p{L}\p{N}_\])\\])\[([^[\]]{1,300})\]\[([^[\]]{0,300})\](?![[(])/gu;
const FOOTNOTE = /(?<=[\p{L}\p{N}.,;:!?)"”*_`])\[\^([\p{L}\p{N}_]{1,40})\](?![:*+?{])/gu;
const OPAQUE = new Set(['codespan', 'link', 'image', 'html', 'escape', 'footnoteRef']);

/** marked leaves `[text][label]` as text when no definition has that label. This finds those in a run of inline tokens. */
export function reportUndefinedReferences(tokens: Token[], line: number, labels: string[], report: Report): void {
  const text = visibleText(tokens);
  if (!text.includes('[')) return;
  const lineAt = (index: number): number => line + countLines(text.slice(0, index));

  for (const match of text.matchAll(REFERENCE)) {
    const typed = rawText(tokens).slice(match.index, match.index + match[0].length);
    const label = (/\]\[([^[\]]+)\]$/.exec(typed)?.[1] ?? typed.slice(1, -3)).replace(/\s+/g, ' ');
    const isIndex = /^[\d\s,:-]+$/.test(match[1] ?? '') || (/^\w-\w/.test(label) && /^\w-\w/.test(match[1] ?? ''));
    if (isIndex) continue;
    const remedy = didYouMean(nearest(label, labels)) || ` Add a line "[${label}]: ADDRESS".`;
    report('error', lineAt(match.index), `The link reference "${label}" is not defined.${remedy}`);
  }
  for (const match of text.matchAll(FOOTNOTE)) {
    report('error', lineAt(match.index), `The footnote "${match[1]}" is not defined. Add a line "${match[0]}: TEXT".`);
  }
}

function rawText(tokens: Token[]): string {
  return tokens.map(({ raw }) => raw).join('');
}

/** The source, at its own length, with code and finished links blanked out. */
function visibleText(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if (!token.raw.includes('[') && !token.raw.includes(']')) return token.raw;
      if (OPAQUE.has(token.type)) return token.raw.replace(/[^\n]/g, 'x');
      if (!('tokens' in token) || !token.tokens) return token.raw;
      return token.raw.replace(rawText(token.tokens), () => visibleText(token.tokens ?? []));
    })
    .join('');
}
