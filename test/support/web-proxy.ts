import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished, vi } from 'vitest';

/** Sets these proxy variables for one test, and clears the others. */
export function useProxyVariables(variables: Record<string, string> = {}) {
  for (const name of ['https_proxy', 'http_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()])) {
    vi.stubEnv(name, undefined);
  }
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** A web proxy on loopback for one test. It connects only to loopback, and with `login` it asks for USER:PASSWORD. */
export async function webProxy(login?: string) {
  const lines: string[] = [];
  const sockets: Socket[] = [];
  const refusalOf = (request, target: URL) => {
    lines.push(`${request.method} ${request.url}`);
    if (login && request.headers['proxy-authorization'] !== `Basic ${btoa(login)}`) return 407;
    return target.hostname === '127.0.0.1' ? undefined : 403;
  };
  const server = createServer((request, response) => {
    const refusal = refusalOf(request, new URL(request.url!));
    if (refusal) return void response.writeHead(refusal, { 'proxy-authenticate': 'Basic realm="test"' }).end();
    forward(request.url!, { method: request.method, headers: request.headers, agent: false }, (answer) => {
      answer.on('error', () => response.destroy()).pipe(response.writeHead(answer.statusCode!, answer.headers));
    })
      .on('error', () => response.destroy())
      .end();
  });
  server.on('connection', (socket) => sockets.push(socket.on('error', () => undefined)));
  server.on('connect', (request, client) => {
    const target = new URL(`http://${request.url}`);
    const refusal = refusalOf(request, target);
    client.on('error', () => undefined);
    if (refusal) {
      const headers = 'Proxy-Authenticate: Basic realm="test"\r\nConnection: close\r\nContent-Length: 0';
      return void client.end(`HTTP/1.1 ${refusal} Refused\r\n${headers}\r\n\r\n`);
    }
    const upstream = connect(Number(target.port), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 Connected\r\n\r\n');
      client.pipe(upstream).pipe(client);
    });
    sockets.push(upstream.on('error', () => client.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, lines, server };
}
