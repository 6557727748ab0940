import { SkepError } from './problem.js';

/**
 * Turns paths into URLs and back. A path is an address as an author thinks of it: it starts with a slash,
 * is not percent-encoded, and leaves out the base path. Nothing else knows about either.
 */
export interface Urls {
  /** Undefined when the site was not told where it is published. */
  origin: string | undefined;
  /** Encoded, with a slash at each end: `/` or `/kiln/`. */
  base: string;
  /** For use in a page: from the host's root, since the 404 page is shown at any depth. */
  href(path: string, anchor?: string): string;
  /** The same with its `.html`, which `href` leaves out on a site with clean URLs. */
  exact(path: string): string;
  /** For feeds and sitemaps, which allow nothing else. Without an origin, localhost stands in. */
  absolute(path: string, anchor?: string): string;
  /** Absolute where the origin is known. Naming localhost as a page's true home would do harm. */
  canonical(path: string): string;
  /** The path that a URL's pathname stands for, or undefined outside the base. Throws URIError if malformed. */
  pathOf(pathname: string): string | undefined;
  /** A path that an author typed with the base path in front, without it. */
  withoutBase(path: string): string;
}

export function createUrls(baseUrl = '/', hasCleanUrls = false): Urls {
  const { origin, base } = parseBaseUrl(baseUrl);
  const plainBase = decodeLeniently(base).normalize('NFC');
  const strip = (path: string): string | undefined =>
    `${path}/`.startsWith(plainBase) ? path.slice(plainBase.length - 1) : undefined;
  const exact: Urls['exact'] = (path) => base + encodePath(path.slice(1));
  const href: Urls['href'] = (path, anchor) =>
    withAnchor(exact(hasCleanUrls ? path.replace(/(?<!\/index)\.html$/, '') : path), anchor);
  return {
    origin,
    base,
    href,
    exact,
    absolute: (path, anchor) => (origin ?? 'http://localhost') + href(path, anchor),
    canonical: (path) => (origin ?? '') + href(path),
    pathOf: (pathname) => strip(decodeURIComponent(pathname).normalize('NFC')),
    withoutBase: (path) => (strip(path) ?? path) || '/',
  };
}

function parseBaseUrl(text: string): Pick<Urls, 'origin' | 'base'> {
  const pathOnly = /^\/(?!\/)/.test(text);
  const url = pathOnly || /^https?:\/\//i.test(text) ? URL.parse(text, 'http://localhost') : null;
  if (!url || url.search || url.hash || url.username) {
    throw new SkepError(`"${text}" is not a base URL. Write it like https://example.org/project/ or /project/.`);
  }
  return { origin: pathOnly ? undefined : url.origin, base: `${url.pathname}/`.replace(/\/+/g, '/') };
}

function encodeSegment(segment: string): string {
  const wellFormed = segment.replace(/\p{Surrogate}/gu, '\uFFFD');
  return encodeURIComponent(wellFormed).replaceAll('%40', '@').replaceAll('%3A', ':');
}

export function withAnchor(href: string, anchor: string | undefined): string {
  return anchor ? `${href}#${encodeFragment(anchor)}` : href;
}

/** Players and PDF viewers read `#t=5,9` and `#page=2&zoom=50` only as typed. */
function encodeFragment(anchor: string): string {
  const encoded = encodeSegment(anchor);
  return /^[a-z]+=/.test(anchor) ? encoded.replace(/%(?:3D|2C|26)/g, decodeURIComponent) : encoded;
}

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeSegment).join('/');
}

/** Authors write `100%.md` as well as `100%25.md`, so a percent sign that starts no escape is itself. */
export function decodeLeniently(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function isExternal(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

export const NOT_FOUND_PATH = '/not-found/';

/** Where a static host looks for a path's body, from the output folder. */
export function savedAs(path: string): string {
  if (path === NOT_FOUND_PATH) return '404.html';
  return path.slice(1) + (path.endsWith('/') ? 'index.html' : '');
}
