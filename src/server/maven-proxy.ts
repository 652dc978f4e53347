/**
 * Hands the proxy of the environment to Maven, which reads proxies only from its settings files. Maven merges a global
 * file with the user's, so it is given a copy of the global one with the proxy added, and all mirrors and logins of both
 * still apply. The copy refers to environment variables for the login, so no password of ours is in a file or argument.
 */
import { join } from 'node:path';
import { UsageError } from '../common/errors.js';
import { configuredProxy, proxyExceptions, type WebProxy } from '../common/proxy.js';
import { readIfThere } from './small-files.js';

export interface MavenProxySettings {
  /** The text of a file for `--global-settings`. */
  readonly xml: string;
  /** The variables that it refers to. */
  readonly env: Readonly<Record<string, string>>;
}

/** The proxies to hand on, by the protocol of the repositories that each serves. */
export function proxiesForMaven(env: NodeJS.ProcessEnv = process.env): Map<string, WebProxy> {
  if (proxyExceptions(env).some(({ host }) => host === '*')) return new Map();
  return new Map(
    ['https', 'http'].flatMap((protocol) => {
      const proxy = configuredProxy(`${protocol}:`, env);
      return proxy ? [[protocol, proxy] as const] : [];
    }),
  );
}

/** A settings file as text without comments. Windows editors may have saved it as UTF-16 or with a byte-order mark. */
function readMavenSettings(path: string): string {
  return (readIfThere(path) ?? '')
    .replaceAll('\0', '')
    .replace(/<\?xml[^>]*>|<!--.*?-->/gs, '')
    .replace(/^[^<]*/, '');
}

function hasActiveProxy(settings: string): boolean {
  return (settings.match(/<proxy>.*?<\/proxy>/gs) ?? []).some((proxy) => !/<active>\s*false\s*</.test(proxy));
}

function withProxies(settings: string, proxies: string): string {
  const text = settings.replace(/<proxies\s*\/>/, '');
  if (text.includes('</proxies>')) return text.replace('</proxies>', () => `${proxies}</proxies>`);
  const whole = text.includes('</settings>') ? text : '<settings></settings>';
  return whole.replace('</settings>', () => `<proxies>${proxies}</proxies></settings>`);
}

/** Undefined if Maven's own settings name a proxy, which then takes precedence. */
export function mavenProxySettings(
  proxies: ReadonlyMap<string, WebProxy>,
  homes: { readonly maven: string; readonly user: string },
): MavenProxySettings | undefined {
  const global = readMavenSettings(join(homes.maven, 'conf', 'settings.xml'));
  if (hasActiveProxy(global) || hasActiveProxy(readMavenSettings(join(homes.user, '.m2', 'settings.xml')))) {
    return undefined;
  }
  const nonProxyHosts = proxyExceptions()
    .filter(({ host }) => /^[\w.:-]+$/.test(host))
    .flatMap(({ host }) => [host, `*.${host}`])
    .join('|');
  const env: Record<string, string> = {};
  const entries = [...proxies].map(([protocol, { variable, url, login }]) => {
    if (url.protocol === 'https:') {
      throw new UsageError(
        `${variable} starts with https://, and Maven, which fetches Neo4j, can only reach a proxy by http://. ` +
          `Set ${variable} to the proxy's http:// address, then run the same command again.`,
      );
    }
    const values = { host: url.hostname, ...login, ...(nonProxyHosts ? { nonProxyHosts } : {}) };
    const fields = Object.entries(values).map(([field, value]) => {
      const name = `DBLP_${protocol}_PROXY_${field}`.toUpperCase();
      env[name] = value;
      return `<${field}>\${env.${name}}</${field}>`;
    });
    const port = `<port>${url.port || 80}</port>`;
    return `<proxy><id>dblp-${protocol}</id><protocol>${protocol}</protocol>${port}${fields.join('')}</proxy>`;
  });
  return { xml: withProxies(global, entries.join('')), env };
}
