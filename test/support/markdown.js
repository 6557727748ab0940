import { kiln, open, prose } from './site.js';

/**
 * Shows some Markdown as a page of a site, or with `plain` of a plain folder. Its first line is line 1.
 * `problems` are the page's, as `line severity message`.
 */
export async function show(markdown, { plain = false, name = 'a.md', files = {} } = {}) {
  const file = plain ? name : `content/docs/${name}`;
  const site = await open(plain ? { ...files, [file]: markdown } : kiln({ ...files, [file]: markdown }));
  const page = await site.page(plain ? '/a/' : '/kiln/docs/a/');
  return { site, page, body: prose(page), problems: site.problems.map((problem) => problem.replace(`${file}:`, '')) };
}

/** An element's text, with one space for each run of blanks. */
export function words(element) {
  return element.text.replace(/\s+/g, ' ').trim();
}

export function fence(info, ...lines) {
  return ['```' + info, ...lines, '```'].join('\n');
}

/** The lines on which problems stand. */
export function linesOf(problems) {
  return problems.map((problem) => parseInt(problem));
}
