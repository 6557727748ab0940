import type { RequestHandler } from 'express';
import { routeOf } from '../http/published.js';
import { refuseMethod } from '../http/refuse.js';
import { visitOf } from '../http/visit.js';
import { createLikes, type Likes } from '../likes/likes.js';
import type { Endpoint, Method } from './endpoint.js';
import { healthEndpoint, type Served } from './health.js';
import { likeEndpoints } from './likes.js';
import { openApiEndpoint } from './openapi.js';
import { webhookEndpoint, type Webhook } from './webhook.js';

export interface ApiOptions {
  /** Where likes are counted. Without it they are kept in memory, which suits `skep dev`. */
  likes?: Likes;
  webhook?: Webhook;
}

/** `/health` and `/api/...`, below the base path and at the host's root. All but `/health` pass through `limit`. */
export function liveRoutes(site: Served, options: ApiOptions, limit: RequestHandler): RequestHandler {
  const { likes = createLikes(), webhook } = options;
  const health = healthEndpoint(site, likes);
  const described: Endpoint[] = [health, ...likeEndpoints(likes), ...(webhook ? [webhookEndpoint(webhook)] : [])];
  const endpoints = new Map([...described, openApiEndpoint(described)].map((endpoint) => [endpoint.path, endpoint]));

  return (request, response, next) => {
    const visit = visitOf(response);
    const current = visit.publication.site;
    const endpoint = endpoints.get(visit.path ?? visit.pathname);
    if (!endpoint || endpoint.isOn?.(current) === false) return next();
    // An author's own api/openapi.json is the same live and static. Only a live server's /health beats a file.
    if (routeOf(visit) && (endpoint !== health || current.mode === 'build')) return next();

    const operation = endpoint.operations[request.method === 'HEAD' ? 'GET' : (request.method as Method)];
    if (!operation) return refuseMethod(response, Object.keys(endpoint.operations));
    response.set('Cache-Control', 'no-store');
    const handle = async (): Promise<unknown> => operation.handle(request, response, next);
    return endpoint === health ? handle() : limit(request, response, () => void handle().catch(next));
  };
}
