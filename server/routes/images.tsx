import type { JSX } from 'preact';
import { Picture } from '../../views/images/picture.js';
import { sizesOf, withDimensions } from '../images/dimensions.js';
import type { Picture as Found } from '../images/pictures.js';
import { bytesOf } from '../images/variants.js';
import { mapUrls } from '../markdown/links.js';
import { hrefOf, resolveLink } from '../site/resolve-link.js';
import type { Origin, Site } from '../site/site.js';
import { isExternal } from '../urls.js';
import type { Route, RouteKind } from './route.js';

/** Each variant of each image. Files with the same content share theirs. */
export const imageRoutes: RouteKind = ({ pictures, files, cache }) => {
  const routes = new Map<string, Route>();
  for (const variant of [...pictures.byFile.values()].flatMap(({ sources }) => sources.flat())) {
    const { path, type, file } = variant;
    const source = files.entries.get(file);
    if (!source) continue;
    routes.set(path, {
      path,
      type,
      source: { file },
      isImmutable: true,
      render: () => bytesOf(variant, source, cache),
    });
  }
  return [...routes.values()];
};

/** An `<img>` as its author wrote it, ready to show. `isEarly` says that it is likely in view when the page opens. */
export function image(site: Site, origin: Origin, attrs: Record<string, string>, isEarly: boolean): JSX.Element {
  const picture = pictureOf(site, origin, attrs);
  const size = picture?.facts.size;
  const { sizes, ...shown } = withDimensions(
    mapUrls(attrs, (url) => hrefOf(site, origin, url)),
    size,
  );
  const sources = (picture?.sources ?? []).map((widths) => {
    const hasChoice = widths.length > 1;
    return {
      type: widths[0]?.type ?? '',
      srcset: widths.map(({ path, width }) => site.urls.href(path) + (hasChoice ? ` ${width}w` : '')).join(', '),
      sizes: hasChoice ? (sizes ?? sizesOf(shown, size)) : undefined,
    };
  });
  const loading = isEarly ? {} : { loading: 'lazy', decoding: 'async' };
  return <Picture attrs={{ alt: '', ...loading, ...shown, sizes: attrs.srcset && sizes }} sources={sources} />;
}

function pictureOf(site: Site, origin: Origin, { src, srcset }: Record<string, string>): Found | undefined {
  // An author who gives a srcset has chosen the variants.
  if (!src || srcset || isExternal(src.trim())) return undefined;
  const { file, anchor } = resolveLink(site, origin, src.trim());
  const picture = file === undefined ? undefined : site.pictures.byFile.get(file);
  // An anchor may pick a view of an SVG, which has a shape of its own.
  return picture?.facts.format === 'svg' && anchor ? undefined : picture;
}
