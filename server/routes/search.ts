import type { SearchBoxProps } from '../../views/search/search-box.js';
import type { Edition, Site } from '../site/site.js';
import type { RouteKind } from './route.js';

export const searchRoutes: RouteKind = () => [];

export function searchBoxProps(site: Site, edition: Edition): SearchBoxProps {
  return { url: site.urls.href(edition.locale.root) };
}
