import { posix } from 'node:path';
import { decodeLeniently, isExternal } from '../urls.js';
import { addressOfFile, isMarkdown, looseName } from './addresses.js';
import { splitLocale } from './locales.js';
import type { Edition, Origin, Site, Target } from './site.js';

export type Linkable = Pick<Site, 'contentFolder' | 'files' | 'urls' | 'documents' | 'editions'>;
type Found = Pick<Target, 'path' | 'file' | 'objection'>;

/** Where other generators keep the files that pages name from the root. */
const STATIC_FOLDERS = ['public', 'static'];

/** A link is resolved for the check, for its page and for each text that is made of that page. */
const resolved = new WeakMap<Edition, Map<string, Target>>();

/** Where a link within the site leads, in any of the ways that authors write one. */
export function resolveLink(site: Linkable, origin: Origin, url: string): Target {
  const known = resolved.get(origin.edition) ?? new Map<string, Target>();
  resolved.set(origin.edition, known);
  const key = `${origin.file}\0${origin.path}\0${url}`;
  const target = known.get(key) ?? findTarget(site, origin, url);
  known.set(key, target);
  return target;
}

function findTarget(site: Linkable, origin: Origin, url: string): Target {
  const [, typed = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(url) ?? [];
  const anchor = decodeLeniently(hash).normalize('NFC');
  if (!typed) return { path: origin.path, query, anchor: idFor(anchor, origin.edition, origin.path) };

  // "C#.md" and "100%25.md" may be the very name of a file.
  const literal = /[#?%]/.test(url) ? posix.join(posix.dirname(origin.file), url) : '';
  const exact = site.files.entries.has(literal) ? findFile(site, origin.edition, literal) : undefined;
  if (exact) return { ...exact, query: '', anchor: '' };

  const name = decodeLeniently(typed.replaceAll('\\', '/')).normalize('NFC').replace(/^@\//, '/');
  const found = name.startsWith('/') ? fromRoot(site, origin, posix.normalize(name)) : fromOrigin(site, origin, name);
  return { ...found, query, anchor: idFor(anchor, origin.edition, found.path) };
}

/** On GitHub, `#Install` and `#user-content-install` lead to `install`. A browser needs the id itself. */
function idFor(anchor: string, { byPath }: Edition, path: string): string {
  const anchors = byPath.get(path)?.document.anchors;
  const id = anchor.replace(/^user-content-/, '').toLowerCase();
  return anchors?.has(id) && !anchors.has(anchor) ? id : anchor;
}

/** What a page shows for a link. `absolute` is for text that is read away from the site. */
export function hrefOf(site: Linkable, origin: Origin, url: string, absolute = false): string {
  if (isExternal(url)) return url;
  const { path, query, anchor } = resolveLink(site, origin, url);
  if (url.startsWith('#') && !absolute) return anchor === decodeLeniently(url.slice(1)) ? url : `#${anchor}`;
  const href = (absolute ? site.urls.absolute : site.urls.href)(path, anchor);
  return query ? href.replace(/#|$/, (mark) => query + mark) : href;
}

function fromOrigin(site: Linkable, { edition, file, path }: Origin, name: string): Found {
  const beside = posix.join(posix.dirname(file), name);
  const leaves = /^\.\.(?:\/|$)/.test(beside);
  const found = leaves ? undefined : findFile(site, edition, beside);
  if (found) return found;
  // MkDocs and Hugo resolve against the page's address, not its file.
  const address = posix.join(path, name);
  const staysOnSite = !posix.join(path.slice(1) || '.', name).startsWith('..');
  const byAddress =
    staysOnSite && !isMarkdown(name) ? findFile(site, edition, site.contentFolder + address.slice(1)) : undefined;
  if (byAddress) return byAddress;
  if (leaves) return { path: address, objection: "it leaves the site's folder" };
  if (!beside.startsWith(site.contentFolder)) return { path: address, objection: 'it is not in content/ or public/' };
  return { path: `/${beside.slice(site.contentFolder.length)}` };
}

function fromRoot(site: Linkable, { edition }: Origin, name: string): Found {
  const { contentFolder, urls } = site;
  const withoutBase = urls.withoutBase(name);
  // In a repository's docs/ folder, links are often written from the repository's root.
  const belowTop = contentFolder ? [] : (/^\/docs?(\/.*)/i.exec(withoutBase)?.slice(1) ?? []);
  for (const path of new Set([name, withoutBase, ...belowTop])) {
    const places = [contentFolder + path.slice(1), ...STATIC_FOLDERS.map((folder) => folder + path), path.slice(1)];
    for (const place of places) {
      const found = findFile(site, edition, place);
      if (found) return found;
    }
  }
  return { path: withoutBase };
}

function findFile(site: Linkable, from: Edition, file: string): Found | undefined {
  const { contentFolder, files, editions } = site;
  for (const [path, objection] of files.withheld) {
    if (`${file}/`.startsWith(`${path}/`)) return { path: `/${file.slice(contentFolder.length)}`, objection };
  }
  const asFile = (path: string): Found | undefined =>
    files.entries.has(path) && !site.documents.has(path) && !path.startsWith(contentFolder ? 'components/' : '/')
      ? { path: addressOfFile(path, contentFolder), file: path }
      : undefined;
  if (!`${file}/`.startsWith(contentFolder)) return asFile(file);

  const locales = editions.map(({ locale }) => locale);
  const [folder, name] = splitLocale(/^\.\/?$/.test(file) ? '' : file, contentFolder, locales);
  // A link stays in its reader's language, unless it names another's folder.
  const edition = (folder && editions.find(({ locale }) => locale.folder === folder)) || from;
  const page = edition.byName.get(name);
  if (page) return { path: page.path };
  if (edition.summaries.some((summary) => summary.file === file))
    return findFile(site, from, `${posix.dirname(file)}/`);
  if (site.documents.has(file) || site.documents.has(contentFolder + name)) {
    return { path: looseName(name), objection: 'it is a draft, or is dated in the future' };
  }
  const path = edition.paths.get(looseName(name));
  // A folder's index.html would be saved in the place of the folder's own page.
  if (path !== undefined && /(?:^|\/)index\.html$/.test(name)) return { path };
  return asFile(file) ?? asFile(contentFolder + name) ?? (path === undefined ? undefined : { path });
}
