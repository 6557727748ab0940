import { HEIGHT, WIDTH } from '../../../views/seo/card-backdrop.js';
import type { SocialImage } from '../../../views/seo/head-tags.js';
import { digest } from '../../core/digest.js';
import { isExternal } from '../../core/urls.js';
import type { PageMeta, Publication, Route, RouteKind } from '../../routes/route.js';
import { hrefOf, resolveLink } from '../../site/resolve-link.js';
import { originOf, settingsOrigin, type Locale, type Origin, type Site } from '../../site/site.js';
import type { SourceFile } from '../../sources/source.js';
import { themeOf } from '../theme/theme.js';
import type { Card } from './card.js';
import { BEYOND_OWN_FONTS } from './own-fonts.js';
import { isIndexed } from './sitemap.js';

const CARD_NAME = 'social-card.png';
/** The home page shares its folder with the site's card. */
const HOME_CARD_NAME = 'social-card-home.png';

/** A card for each language and, where the site asks or a page's image needs it, for each page. */
export const socialCardRoutes: RouteKind = (site, earlier) => {
  const own = earlier.flatMap(({ meta }) => (meta && hasOwnCard(site, meta) ? meta : []));
  return [
    ...own.map((meta) => cardRoute(site, meta.locale, meta)),
    ...site.locales.map((locale) => cardRoute(site, locale)),
  ];
};

/** The image that stands for a page in a link's preview: its own, else its card, else the site's card. */
export function socialImageOf({ site, routes }: Publication, meta: PageMeta): SocialImage | undefined {
  const { locale, page } = meta;
  const { image, imageAlt } = page?.document.fields ?? {};
  if (page && image && !image.startsWith('data:') && !drawingOf(site, meta)) {
    return { url: hrefOf(site, originOf(locale, page), image, site.urls.origin !== undefined), alt: imageAlt };
  }
  const card = routes.get(cardPathOf(site, meta.canonical ?? meta.path)) ?? routes.get(locale.root + CARD_NAME);
  // A file that took a card's place may be of any size.
  const size = card?.source ? {} : { width: WIDTH, height: HEIGHT };
  return card && { url: site.urls.canonical(card.path), alt: imageAlt, ...size };
}

function cardPathOf({ locales }: Site, path: string): string {
  if (!path.endsWith('/')) return `${path}.${CARD_NAME}`;
  return path + (locales.some((locale) => locale.root === path) ? HOME_CARD_NAME : CARD_NAME);
}

function hasOwnCard(site: Site, meta: PageMeta): boolean {
  if (meta.page?.document.fields.image) return !meta.canonical && drawingOf(site, meta) !== undefined;
  return site.settings.socialCards && isIndexed(meta) && meta.path !== meta.locale.root;
}

/** A page's image, if that is an SVG. Social networks show none, so its card is a copy in pixels. */
function drawingOf(site: Site, { locale, page }: PageMeta): SourceFile | undefined {
  const image = page?.document.fields.image;
  return page && image && /\.svg(?:[?#]|$)/i.test(image) ? fileAt(site, originOf(locale, page), image) : undefined;
}

function fileAt(site: Site, origin: Origin, url: string): SourceFile | undefined {
  const file = isExternal(url) ? undefined : resolveLink(site, origin, url).file;
  return file === undefined ? undefined : site.files.get(file);
}

/** Without `meta`, the card of the whole site. */
function cardRoute(site: Site, locale: Locale, meta?: PageMeta): Route {
  return {
    path: meta ? cardPathOf(site, meta.path) : locale.root + CARD_NAME,
    type: 'image/png',
    digest: async () => {
      const { logo = '', drawing = '', ...texts } = await cardOf(site, locale, meta);
      const text = JSON.stringify(texts);
      // A font may have been installed since the last build.
      return BEYOND_OWN_FONTS.test(text) ? undefined : digest(text, logo, drawing);
    },
    render: async () => {
      const { drawCard } = await import('./card.js');
      return drawCard(await cardOf(site, locale, meta), site.cache);
    },
  };
}

async function cardOf(site: Site, locale: Locale, meta: PageMeta | undefined): Promise<Card> {
  const { settings, urls } = site;

  const { title, description = '' } = meta ?? locale;
  const logo = settings.logo === undefined ? undefined : fileAt(site, settingsOrigin(site, locale), settings.logo);
  return {
    title,
    description: description === title ? '' : description,
    owner: meta ? locale.title : '',
    address: urls.origin ? urls.canonical('/').replace(/^https?:\/\/|\/$/g, '') : '',
    // A card is dark.
    accent: themeOf(settings).dark.honey,
    dir: locale.dir,
    logo: await logo?.read(),
    drawing: await (meta && drawingOf(site, meta))?.read(),
  };
}
