import type Anser from 'anser';
import { createRequire } from 'node:module';
import { escapeHtml } from './escape-html.js';

const require = createRequire(import.meta.url);
const NAMED = /^ansi-(?:bright-)?[a-z]+$/;

function runsOf(text: string, usesClasses: boolean): Anser.AnserJsonEntry[] {
  const options = { use_classes: usesClasses, remove_empty: true, hyperlinks: true };
  return (require('anser') as typeof Anser).ansiToJson(text, options);
}

/** A terminal's output without its control codes. */
export function withoutAnsi(text: string): string {
  return runsOf(text, true)
    .map(({ content }) => content)
    .join('');
}

/** A terminal's output as HTML, line by line. The sixteen named colours are the stylesheet's, which suit the theme. */
export function ansiLines(text: string): string[] {
  const exact = runsOf(text, false);
  const html = runsOf(text, true).map((run, index) => {
    const classes: string[] = run.decorations.map((name) => `ansi-${name}`);
    const styles: string[] = [];
    for (const [side, property] of [
      ['fg', 'color'],
      ['bg', 'background'],
    ] as const) {
      const rgb = exact[index]?.[side] ?? '';
      if (NAMED.test(run[side]) && run[side] !== 'ansi-truecolor')
        classes.push(`${run[side].replace('bright-', '')}-${side}`);
      else if (/^[\d, ]+$/.test(rgb)) styles.push(`${property}:rgb(${rgb})`);
    }
    const attributes =
      (classes.length > 0 ? ` class="${classes.join(' ')}"` : '') +
      (styles.length > 0 ? ` style="${styles.join(';')}"` : '');
    return escapeHtml(run.content).replace(/[^\n]+/g, (words) =>
      attributes ? `<span${attributes}>${words}</span>` : words,
    );
  });
  return html.join('').split('\n');
}
