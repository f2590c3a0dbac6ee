// Serves a folder of static files to this machine alone.

import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError, messageOf, RunError } from '../common/errors.ts';

/** With these a page may share memory between threads, which the CPU backend needs to use every core. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const LOOPBACK = '127.0.0.1';

export interface StaticServer {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

export interface ServerOptions {
  /** A free one when absent or zero. */
  readonly port?: number;
  /** Whether to send `ISOLATION_HEADERS`, as it does by default and most static hosts do not. */
  readonly isolated?: boolean;
}

function listenError(error: NodeJS.ErrnoException, port: number): Error {
  if (error.code === 'EADDRINUSE')
    return new InputError(`port ${port} is in use; choose another with --port`);
  if (error.code === 'EACCES') return new InputError(`this user may not listen on port ${port}`);
  return new RunError(`cannot listen on port ${port}: ${messageOf(error)}`);
}

export async function serveFolder(folder: string, options: ServerOptions = {}): Promise<StaticServer> {
  const { port = 0, isolated = true } = options;
  // In `dev` mode files are looked up on each request, so a new build shows without a restart.
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (isolated) response.setHeaders(new Map(Object.entries(ISOLATION_HEADERS)));
    if (request.method === 'GET' || request.method === 'HEAD') sendFile(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => reject(listenError(error, port)));
    server.listen(port, LOOPBACK, resolve);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
