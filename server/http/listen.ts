import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf, reasonOf, SkepError } from '../problem.js';

export interface Listening {
  server: Server;
  /** Where a browser on this machine reaches it. */
  origin: string;
  /** Ends every connection at once. */
  close(): Promise<void>;
}

/** Port 0 takes any free one. */
export async function listen(app: RequestListener, host: string, port: number): Promise<Listening> {
  const server = createServer(app).listen(port, host);
  await once(server, 'listening').catch((error: unknown) => {
    const isTaken = codeOf(error) === 'EADDRINUSE';
    throw new SkepError(
      isTaken
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}:${port}: ${reasonOf(error)}.`,
    );
  });
  const reachable = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return {
    server,
    origin: `http://${reachable}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
