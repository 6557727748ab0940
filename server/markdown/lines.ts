import type { Token, Tokens } from 'marked';

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** marked records no positions, so they are added. */
export type Located<T> = T & { line?: number };

/**
 * Gives every token the line on which it starts, and visits it. Each token's `raw` keeps its line breaks even where
 * list or quote marks were stripped, so counting those is enough. An extension's token whose children start on a
 * later line than its own says how many later in `linesBeforeChildren`.
 */
export function locate(tokens: Token[], firstLine: number, visit: (token: Token, line: number) => void): void {
  let line = firstLine;
  for (const token of tokens as Located<Tokens.Generic>[]) {
    token.line = line;
    visit(token, line);
    if (token.type === 'table') {
      const { header, rows } = token as Tokens.Table;
      [header, [], ...rows].forEach((row, index) => row.forEach((cell) => locate(cell.tokens, line + index, visit)));
    } else if (token.type === 'list') {
      locate((token as Tokens.List).items, line, visit);
    } else if (token.type === 'footnote') {
      locate(token.content as Token[], line - 1, visit);
    } else if (token.tokens && token.type !== 'image') {
      locate(token.tokens, line + Number(token.linesBeforeChildren ?? 0), visit);
    }
    line += countLines(token.raw);
  }
}
