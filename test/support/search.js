import { createSearch } from '../../lib/client/search/searcher.js';
import { serve } from './browser.js';
import { kiln, open } from './site.js';

/** `{ name: markdown }` as the docs of a site. */
export function docs(pages) {
  return Object.fromEntries(Object.entries(pages).map(([name, text]) => [`content/docs/${name}.md`, text]));
}

/** Runs the browser's search code here, against a live server of these files. */
export async function searchable(files, settings) {
  const site = await open(kiln(files, settings));
  const folder = `${await serve(site.app)}/kiln/_skep/search/`;
  const search = createSearch(folder);
  const pages = async (text) => (await search(text, 50)).pages;
  return {
    site,
    folder,
    pages,
    titles: async (text) => (await pages(text)).map(({ title }) => title),
    /** The first link of the first page. */
    best: async (text) => (await pages(text))[0]?.hits[0],
  };
}

/** The marked pieces of a heading or an excerpt. */
export function marks(pieces) {
  return pieces.filter((_, position) => position % 2 === 1);
}

/** Pages of made-up words, some common and most rare, in several forms. The same for the same count. */
export function madeUpPages(count) {
  let state = 7;
  const random = () => (state = (state * 16807) % 2147483647) / 2147483647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const times = (length, make) => Array.from({ length }, make);
  const syllables = 'al bre cu dor en fla gi hum is ko lé mu nor op pri ra sul ti ur vo'.split(' ');
  const roots = times(8000, () => times(2 + Math.floor(random() * 3), () => pick(syllables)).join(''));
  const word = () =>
    roots[Math.floor(roots.length ** random()) - 1] + pick(['', '', '', '', '', 's', 'ing', 'y', 'ies']);
  const words = (length) => times(length, word).join(' ');
  const section = () => `## ${words(3)}\n\n${words(80)}. \`--${word()}-${word()} v${Math.floor(random() * 999)}\`\n`;
  const pages = times(count, (_, number) => [
    `part-${number % 20}/page-${number}`,
    `# ${words(3)} ${number}\n\n${words(50)}\n\n${times(6, section).join('\n')}`,
  ]);
  return { files: docs(Object.fromEntries(pages)), roots };
}
