/** The web proxy that HTTPS_PROXY, HTTP_PROXY and NO_PROXY describe, for our own downloads and for Maven's. */
import { BlockList, isIP } from 'node:net';
import { unescape } from 'node:querystring';
import { UsageError } from './errors.js';

export interface WebProxy {
  /** The environment variable that names it. */
  readonly variable: string;
  /** Its address without the login, so it is safe to print. */
  readonly url: URL;
  readonly login?: UrlLogin;
}

export interface UrlLogin {
  readonly username: string;
  readonly password: string;
}

/** An entry of NO_PROXY: a domain with all names under it, an IP address or range, or `*`. */
export interface ProxyException {
  readonly host: string;
  readonly port?: number;
}

export function loginInUrl({ username, password }: URL): UrlLogin | undefined {
  return username || password ? { username: unescape(username), password: unescape(password) } : undefined;
}

/** The proxy for `http:` or `https:` addresses. As in curl and npm, the lower-case variable comes first. */
export function configuredProxy(protocol: string, env: NodeJS.ProcessEnv = process.env): WebProxy | undefined {
  const variables = [...(protocol === 'https:' ? ['https_proxy', 'HTTPS_PROXY'] : []), 'http_proxy', 'HTTP_PROXY'];
  const variable = variables.find((name) => env[name]?.trim());
  if (!variable) return undefined;
  const value = env[variable]!.trim();
  const address = /^[a-z\d]+:\/\//i.test(value) ? value : `http://${value}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // An @ after the host means that a password was cut at a / ? or #, and that its start was taken for the port.
  if (!url || !/^https?:$/.test(url.protocol) || (url.pathname + url.search + url.hash).includes('@')) {
    throw new UsageError(
      `${variable} is not the address of an HTTP proxy. Write it as http://HOST:PORT or ` +
        'http://USER:PASSWORD@HOST:PORT. In the password, write # as %23, / as %2F and ? as %3F.',
    );
  }
  return { variable, url: new URL(url.origin), login: loginInUrl(url) };
}

export function proxyExceptions(env: NodeJS.ProcessEnv = process.env): ProxyException[] {
  const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
  return entries.filter(Boolean).map((entry) => {
    const [, host = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    return { host: withoutBrackets(host).replace(/^\*?\./, ''), port: port ? Number(port) : undefined };
  });
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

function isInRange(address: string, range: string): boolean {
  const [, network = '', bits] = /^(.+)\/(\d+)$/.exec(range) ?? [];
  const version = isIP(address);
  if (version === 0 || isIP(network) !== version || Number(bits) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(address, family);
}

/** The proxy through which to reach `url`; undefined for a direct connection. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): WebProxy | undefined {
  const name = withoutBrackets(url.hostname);
  const urlPort = Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
  const isDirect = proxyExceptions(env).some(
    ({ host, port = urlPort }) =>
      port === urlPort && (host === '*' || host === name || name.endsWith(`.${host}`) || isInRange(name, host)),
  );
  return isDirect ? undefined : configuredProxy(url.protocol, env);
}
