import type { Response } from 'express';

/** A short answer in plain text, which costs nothing to make and which no cache may keep. */
export function refuse(response: Response, status: number, reason: string): void {
  response.status(status).set('Cache-Control', 'no-store').type('text').send(`${reason}\n`);
}

export function refuseMethod(response: Response, methods: string[]): void {
  const allowed = methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)).join(', ');
  refuse(response.set('Allow', allowed), 405, `This address takes only ${allowed}.`);
}
