import type { RequestHandler } from 'express';
import { refuse } from './refuse.js';

const RETRY_AFTER_SECONDS = 1;

/** Turns requests away while `limit` others are still waiting for their answer to begin. */
export function shedLoad(limit: number): RequestHandler {
  let waiting = 0;
  return (request, response, next) => {
    if (waiting >= limit) {
      return refuse(response.set('Retry-After', String(RETRY_AFTER_SECONDS)), 503, 'The server is busy. Try again.');
    }
    waiting++;
    let isCounted = true;
    const release = (): void => {
      if (isCounted) waiting--;
      isCounted = false;
      request.off('close', releaseIfGone);
    };
    // A response that is queued behind another on its connection is never told that the connection has gone.
    const releaseIfGone = (): void => void (request.socket.destroyed && release());
    request.on('close', releaseIfGone);
    response.on('close', release);
    // Sending is not counted, or a few hundred slow downloads would close the site.
    const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => typeof response;
    response.writeHead = (...args: unknown[]) => {
      release();
      return writeHead(...args);
    };
    next();
  };
}
