import type { RouteKind } from './route.js';

export const redirectRoutes: RouteKind = () => [];
