import { expect } from 'chai';
import Parser from 'rss-parser';
import { xml2js } from 'xml-js';
import { kiln, open } from './site.js';

/** A post's file. Its front matter is written as JSON, which is also YAML. */
export function post(fields, body = 'Some words.') {
  const escape = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const lines = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('').replace(/[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, escape)}---\n${body}\n`;
}

/** Opens the Kiln site with these files in content/posts/. */
export function openBlog(posts, { settings, files, ...options } = {}) {
  const inFolder = Object.entries(posts).map(([name, text]) => [`content/posts/${name}`, text]);
  return open(kiln({ ...Object.fromEntries(inFolder), ...files }, settings), options);
}

/** The titles in a list of posts. */
export function listed(page) {
  return page.all('a', { class: 'post-link' }).map(({ text }) => text);
}

/** Any route's body as text. It must answer 200. */
export async function textAt(site, path) {
  return (await site.request.get(path).responseType('blob').expect(200)).body.toString();
}

/** Parses XML strictly, with the checks of XML 1.0 that the parser itself leaves out. */
export function strictXml(source) {
  expect(source, 'an illegal character').not.to.match(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u);
  const markup = source.replace(/<!\[CDATA\[[^]*?\]\]>/g, '');
  expect(markup, 'a stray end of CDATA').not.to.match(/\]\]>(?![^<]*"\/>)/);
  expect(markup, 'a "<" in an attribute').not.to.match(/<[\w:]+(?: [\w:]+="[^"]*")* [\w:]+="[^"]*</);
  expect(markup, 'a bare ampersand').not.to.match(/&(?!(?:amp|lt|gt|quot|apos|#\d+);)/);
  for (const [, prefix] of markup.matchAll(/<(\w+):/g)) expect(markup).to.include(`xmlns:${prefix}=`);
  return xml2js(source, { compact: true });
}

/** A feed as an independent reader sees it, once it has proved well formed. `xml` is its tree. */
export async function feedAt(site, path) {
  const source = await textAt(site, path);
  return { xml: strictXml(source), source, ...(await new Parser().parseString(source)) };
}
