import compression from 'compression';
import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import helmet from 'helmet';
import { policyText } from '../routes/policy.js';
import type { Publication, Route } from '../routes/route.js';
import { NOT_FOUND_PATH } from '../urls.js';

export interface AppOptions {
  /** Told of a route that failed to render. The reader sees no detail. */
  onError?: (error: unknown, path: string) => void;
}

/** The app for a site. It listens to nothing, and reads `site.current` once for each request. */
export function createApp(site: { readonly current: Publication }, options: AppOptions = {}): Express {
  const app = express();
  // HSTS over plain http is ignored, and one https visit would pin localhost on every port.
  app.use(helmet({ contentSecurityPolicy: false, strictTransportSecurity: false }));
  app.use(compression());

  app.get('/health', (_request, response) => {
    response.set('Cache-Control', 'no-store').json({ status: 'ok' });
  });

  app.use(async (request, response) => {
    const publication = site.current;
    const { routes } = publication;
    const { urls } = publication.site;
    const path = urls.pathOf(request.baseUrl + request.path);
    const query = /\?.*/.exec(request.url)?.[0] ?? '';
    response.set('Content-Security-Policy', `${policyText(publication.site)}; frame-ancestors 'self'`);

    const route = path === undefined ? undefined : routes.get(path);
    if (route?.redirectTo) response.status(301).location(route.redirectTo);
    if (route) return send(response, publication, route);
    if (path !== undefined && routes.has(`${path}/`)) return response.redirect(301, urls.href(`${path}/`) + query);
    if (request.path === '/') return response.redirect(302, urls.base);
    const notFound = routes.get(NOT_FOUND_PATH);
    return notFound ? send(response.status(404), publication, notFound) : response.sendStatus(404);
  });

  app.use((error: unknown, request: Request, response: Response, next: NextFunction) => {
    if (response.headersSent) return next(error);
    if (error instanceof URIError) return response.sendStatus(400);
    options.onError?.(error, request.baseUrl + request.path);
    return response.sendStatus(500);
  });
  return app;
}

async function send(response: Response, publication: Publication, route: Route): Promise<void> {
  const body = await route.render({ ...publication, time: (_stage, work) => work() });
  response.set('Cache-Control', route.isImmutable ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.type(route.type).send(body);
}
