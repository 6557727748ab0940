import type { Express } from 'express';
import { IncomingMessage, ServerResponse, type RequestListener, type ServerOptions } from 'node:http';

/**
 * Express swaps the prototype of each request and response, which makes V8 slow at every later use of them.
 * A server that makes them with the app's prototypes from the start leaves nothing to swap.
 */
export function messageClassesFor(app: Express | RequestListener): ServerOptions {
  if (!('request' in app)) return {};
  class AppRequest extends IncomingMessage {}
  class AppResponse extends ServerResponse {}
  app.request = Object.setPrototypeOf(AppRequest.prototype, app.request) as Express['request'];
  app.response = Object.setPrototypeOf(AppResponse.prototype, app.response) as Express['response'];
  return { IncomingMessage: AppRequest, ServerResponse: AppResponse as typeof ServerResponse };
}
