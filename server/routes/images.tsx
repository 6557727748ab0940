import type { JSX } from 'preact';
import { mapUrls } from '../markdown/links.js';
import { hrefOf } from '../site/resolve-link.js';
import type { Origin, Site } from '../site/site.js';
import type { RouteKind } from './route.js';

export const imageRoutes: RouteKind = () => [];

/** An `<img>` as its author wrote it, ready to show. `isEarly` says that it is likely in view when the page opens. */
export function image(site: Site, origin: Origin, attrs: Record<string, string>, isEarly: boolean): JSX.Element {
  return <img alt="" loading={isEarly ? undefined : 'lazy'} {...mapUrls(attrs, (url) => hrefOf(site, origin, url))} />;
}
