// The loopback server behind `weaver serve`: the renderer's files, and the API on one WebSocket.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { readPage } from '../workbench/app/pages.ts';
import type { Workbench } from '../workbench/workbench.ts';

const LOOPBACK = '127.0.0.1';
const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;

export interface Server {
  /** With the token. */
  url: string;
  /** Settles when the first page has connected. */
  visited: Promise<void>;
  close(): void;
}

export async function startServer(workbench: Workbench, port: number): Promise<Server> {
  const token = Buffer.from(randomBytes(24).toString('base64url'));
  const server = createServer();
  await once(server.listen(port, LOOPBACK), 'listening');
  const origin = new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`);
  const hosts = [origin.host, origin.host.replace(LOOPBACK, 'localhost')];

  /** Undefined for another Host, which is how a web site that points its own name at this computer would come. */
  const urlOf = ({ headers, url = '' }: IncomingMessage): URL | undefined =>
    (hosts.includes(headers.host ?? '') && URL.parse(url, origin.href)) || undefined;

  function mayCall(request: IncomingMessage): boolean {
    const url = urlOf(request);
    const given = Buffer.from(url?.searchParams.get('token') ?? '');
    return (
      url?.pathname === '/api' &&
      request.headers.origin === `http://${request.headers.host}` &&
      given.length === token.length &&
      timingSafeEqual(given, token)
    );
  }

  server.on('request', async (request, response) => {
    const url = urlOf(request);
    if (!url || url.pathname === '/api') return void response.writeHead(403).end('Forbidden');
    if (request.method !== 'GET' && request.method !== 'HEAD') return void response.writeHead(405).end();
    const { status, headers, body } = await readPage(workbench.host.shell.appFolder, url.pathname);
    response.writeHead(status, headers).end(body);
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const visited = Promise.withResolvers<void>();
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (!mayCall(request)) return void stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    sockets.handleUpgrade(request, stream, head, (socket) => {
      visited.resolve();
      const connection = workbench.connect((bytes) => socket.send(bytes));
      socket.on('message', (data) => connection.receive(data as Buffer));
      socket.on('error', (error) => workbench.host.log('A connection failed', error));
      socket.on('close', connection.close);
    });
  });

  return {
    url: `${origin.href}?token=${token}`,
    visited: visited.promise,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}
