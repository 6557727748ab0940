import { inflateSync } from 'node:zlib';

const fromUtf16 = (hex) => Buffer.from(hex, 'hex').swap16().toString('utf16le');
const referencesIn = (text = '') => [...text.matchAll(/(\d+) 0 R/g)].map(([, number]) => number);

/**
 * What a reader sees of a PDF that Chrome wrote: each page's text, without white space, its links and the widths of its
 * images, and the bookmarks, indented by level. A link within the file is the number of the page that it leads to.
 */
export function readPdf(pdf) {
  const source = pdf.toString('latin1');
  const objects = Object.fromEntries(
    [...source.matchAll(/^(\d+) 0 obj\n([^]*?)\nendobj$/gm)].map((match) => match.slice(1)),
  );
  const follow = (object, key) => objects[new RegExp(`/${key} (\\d+) 0 R`).exec(object)?.[1]];
  const list = (object, key) => referencesIn(new RegExp(`/${key} \\[([^\\]]*)`).exec(object)?.[1]);
  const streamOf = (object) =>
    inflateSync(Buffer.from(object.slice(object.indexOf('stream\n') + 7), 'latin1')).toString('latin1');
  const leaves = (number) =>
    objects[number].includes('/Kids') ? list(objects[number], 'Kids').flatMap(leaves) : [number];

  const catalogue = Object.values(objects).find((object) => object.startsWith('<</Type /Catalog'));
  const order = leaves(/\/Pages (\d+)/.exec(catalogue)[1]);
  const pageAt = (destination) => order.indexOf(referencesIn(destination)[0]) + 1;

  function lettersOf(font) {
    const letters = {};
    for (const [, first, last, start] of streamOf(follow(font, 'ToUnicode')).matchAll(
      /^<(\w+)> (?:<(\w+)> )?<(\w{4,})>$/gm,
    )) {
      const [from, to] = [first, last ?? first].map((hex) => parseInt(hex, 16));
      for (let code = from; code <= to; code += 1) {
        const key = code.toString(16).toUpperCase().padStart(first.length, '0');
        letters[key] = last ? String.fromCharCode(parseInt(start, 16) + code - from) : fromUtf16(start);
      }
    }
    return letters;
  }

  function textOf(page) {
    let letters;
    let text = '';
    for (const [, font, glyphs] of streamOf(follow(page, 'Contents')).matchAll(/\/(F\d+) [\d.]+ Tf|<(\w+)> Tj/g)) {
      if (font) letters = lettersOf(follow(page, font));
      else
        text += glyphs.replace(new RegExp(`.{${Object.keys(letters)[0].length}}`, 'g'), (code) => letters[code] ?? '');
    }
    return text.replace(/\s/g, '');
  }

  function linkOf(annotation) {
    const name = /\/Dest (\/\S+)/.exec(annotation)?.[1];
    return name ? pageAt(follow(catalogue, 'Dests').split(`${name} `)[1]) : /\/URI \((.*)\)/.exec(annotation)[1];
  }

  function bookmarksFrom(item, indent = '') {
    if (!item) return [];
    const [, plain, hex] = /\/Title (?:\((.*)\)|<FEFF(\w*)>)/.exec(item);
    const title = plain?.replace(/\\(.)/g, '$1') ?? fromUtf16(hex);
    return [
      `${indent}${title} ${pageAt(item.split('/Dest ')[1])}`,
      ...bookmarksFrom(follow(item, 'First'), `${indent}  `),
      ...bookmarksFrom(follow(item, 'Next'), indent),
    ];
  }

  return {
    pages: order
      .map((number) => objects[number])
      .map((page) => ({
        text: textOf(page),
        links: list(page, 'Annots').map((number) => linkOf(objects[number])),
        images: referencesIn(/\/XObject <<([^>]*)/.exec(page)?.[1])
          .flatMap((number) => /\/Width (\d+)/.exec(objects[number])?.[1] ?? [])
          .map(Number),
      })),
    bookmarks: bookmarksFrom(follow(follow(catalogue, 'Outlines'), 'First')),
  };
}
