import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { useProxyVariables } from '../../support/web-proxy.js';

export type Route = (response: ServerResponse, request: IncomingMessage) => void;

export const pace = { pauseMs: 0, retryMs: 1, timeoutMs: 5000 };

/** A web site on loopback for one test. A list of routes answers in turn, and its last from then on. `*` is any other path. */
export async function site(routes: Record<string, Route | Route[]>, tls?: ServerOptions) {
  useProxyVariables();
  const requests: { line: string; range?: string; at: number }[] = [];
  const answer: Route = (response, request) => {
    requests.push({ line: `${request.method} ${request.url}`, range: request.headers.range, at: performance.now() });
    const route = routes[request.url!] ?? routes['*'] ?? status(404);
    (Array.isArray(route) ? (route.length > 1 ? route.shift()! : route[0]) : route)(response, request);
  };
  const server = tls ? createSecureServer(tls) : createServer();
  server.on('request', (request, response) => answer(response, request));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  onTestFinished(close);
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, routes, requests, close, lines: () => requests.map(({ line }) => line) };
}

export function status(code: number, headers = {}, body: string | Buffer = ''): Route {
  return (response) => response.writeHead(code, headers).end(body);
}

/** Serves a file with ranges. With `cutAfter`, the connection breaks after that many bytes of the answer. */
export function file(content: string | Buffer, headers = {}, cutAfter?: number): Route {
  const bytes = Buffer.from(content);
  return (response, request) => {
    const from = Number(/\d+/.exec(request.headers.range ?? '')?.[0] ?? 0);
    if (from >= bytes.length) return status(416)(response, request);
    const range = from > 0 ? { 'content-range': `bytes ${from}-${bytes.length - 1}/${bytes.length}` } : {};
    response.writeHead(from > 0 ? 206 : 200, { ...headers, ...range, 'content-length': bytes.length - from });
    if (cutAfter === undefined) response.end(bytes.subarray(from));
    else response.write(bytes.subarray(from, from + cutAfter), () => setTimeout(() => response.destroy(), 100));
  };
}
