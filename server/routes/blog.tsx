import type { RouteKind } from './route.js';

export const blogRoutes: RouteKind = () => [];
