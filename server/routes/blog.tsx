import { feedRoutes } from './feeds.js';
import { postListRoutes } from './post-lists.js';
import { postRoutes } from './posts.js';
import type { RouteKind } from './route.js';

/** The lists of posts, the posts and their feeds. A site with nothing in content/posts/ has none of them. */
export const blogRoutes: RouteKind = (site) =>
  site.editions.flatMap((edition) => [
    ...postListRoutes(site, edition),
    ...postRoutes(site, edition),
    ...feedRoutes(edition),
  ]);
