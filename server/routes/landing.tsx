import type { RouteKind } from './route.js';

export const landingRoutes: RouteKind = () => [];
