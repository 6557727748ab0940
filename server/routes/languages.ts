import type { Edition } from '../site/site.js';
import type { PageMeta, Publication } from './route.js';

export interface Version {
  edition: Edition;
  /** The same page in that language or, where it has none, its home page. */
  path: string;
  /** Whether that is this page's content, really in that language. */
  isTranslation: boolean;
}

/** A page in each of the site's languages, its own included. Empty on a site with one language. */
export function versionsOf({ site, routes }: Publication, meta: PageMeta): Version[] {
  if (site.editions.length === 1) return [];
  return site.editions.map((edition) => {
    const { root } = edition.locale;
    const sameAddress = root + meta.path.slice(meta.edition.locale.root.length);
    const path = meta.page?.path === meta.path ? edition.byName.get(meta.page.name)?.path : sameAddress;
    const other = path === undefined ? undefined : routes.get(path)?.meta;
    return { edition, path: other?.path ?? root, isTranslation: !!other && !other.canonical && !other.isHidden };
  });
}
