import { HEIGHT, WIDTH } from '../../views/discovery/card-backdrop.js';
import type { SocialImage } from '../../views/discovery/head-tags.js';
import type { Card } from '../discovery/card.js';
import { hrefOf, resolveLink } from '../site/resolve-link.js';
import { originOf, settingsOrigin, type Edition, type Origin, type Site } from '../site/site.js';
import type { SourceFile } from '../sources/source.js';
import { isExternal } from '../urls.js';
import type { PageMeta, Publication, Route, RouteKind } from './route.js';
import { isIndexed } from './sitemap.js';

const CARD_NAME = 'social-card.png';
/** The home page shares its folder with the site's card. */
const HOME_CARD_NAME = 'social-card-home.png';

/** A card for each language and, where the site asks or a page's image needs it, for each page. */
export const socialCardRoutes: RouteKind = (site, earlier) => {
  const own = earlier.flatMap(({ meta }) => (meta && hasOwnCard(site, meta) ? meta : []));
  return [
    ...own.map((meta) => cardRoute(site, meta.edition, meta)),
    ...site.editions.map((edition) => cardRoute(site, edition)),
  ];
};

/** The image that stands for a page in a link's preview: its own, else its card, else the site's card. */
export function socialImageOf({ site, routes }: Publication, meta: PageMeta): SocialImage | undefined {
  const { edition, page } = meta;
  const { image, imageAlt } = page?.document.fields ?? {};
  if (page && image && !image.startsWith('data:') && !drawingOf(site, meta)) {
    return { url: hrefOf(site, originOf(edition, page), image, site.urls.origin !== undefined), alt: imageAlt };
  }
  const card = routes.get(cardPathOf(site, meta.canonical ?? meta.path)) ?? routes.get(edition.locale.root + CARD_NAME);
  // A file that took a card's place may be of any size.
  const size = card?.source ? {} : { width: WIDTH, height: HEIGHT };
  return card && { url: site.urls.canonical(card.path), alt: imageAlt, ...size };
}

function cardPathOf({ editions }: Site, path: string): string {
  return path + (editions.some(({ locale }) => locale.root === path) ? HOME_CARD_NAME : CARD_NAME);
}

function hasOwnCard(site: Site, meta: PageMeta): boolean {
  if (meta.page?.document.fields.image) return !meta.canonical && drawingOf(site, meta) !== undefined;
  return site.settings.socialCards && isIndexed(meta) && meta.path !== meta.edition.locale.root;
}

/** A page's image, if that is an SVG. Social networks show none, so its card is a copy in pixels. */
function drawingOf(site: Site, { edition, page }: PageMeta): SourceFile | undefined {
  const image = page?.document.fields.image;
  return page && image && /\.svg(?:[?#]|$)/i.test(image) ? fileAt(site, originOf(edition, page), image) : undefined;
}

function fileAt(site: Site, origin: Origin, url: string): SourceFile | undefined {
  const file = isExternal(url) ? undefined : resolveLink(site, origin, url).file;
  return file === undefined ? undefined : site.files.entries.get(file);
}

/** Without `meta`, the card of the whole site. */
function cardRoute(site: Site, edition: Edition, meta?: PageMeta): Route {
  return {
    path: meta ? cardPathOf(site, meta.path) : edition.locale.root + CARD_NAME,
    type: 'image/png',
    render: async () => {
      const { drawCard } = await import('../discovery/card.js');
      return drawCard(await cardOf(site, edition, meta), site.cache);
    },
  };
}

async function cardOf(site: Site, edition: Edition, meta: PageMeta | undefined): Promise<Card> {
  const { settings, urls } = site;
  const { locale } = edition;
  const { title, description = '' } = meta ?? locale;
  const logo = settings.logo === undefined ? undefined : fileAt(site, settingsOrigin(site, edition), settings.logo);
  return {
    title,
    description: description === title ? '' : description,
    owner: meta ? locale.title : '',
    address: urls.origin ? urls.canonical('/').replace(/^https?:\/\/|\/$/g, '') : '',
    // A card is dark.
    accent: settings.theme.dark.honey,
    dir: locale.dir,
    logo: await logo?.read(),
    drawing: await (meta && drawingOf(site, meta))?.read(),
  };
}
