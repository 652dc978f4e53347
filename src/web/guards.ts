/** Keeps other machines, other users and other web pages out. */
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import type { Keys } from './keys.js';
import { Refusal } from './refusal.js';

export interface Env {
  readonly Bindings: HttpBindings;
}

const OWN = ["'self'"];
const NONE = ["'none'"];

export const strictHeaders: MiddlewareHandler = secureHeaders({
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
  contentSecurityPolicy: {
    ...{ defaultSrc: NONE, baseUri: NONE, frameAncestors: NONE },
    ...{ scriptSrc: OWN, styleSrc: OWN, imgSrc: OWN, connectSrc: OWN, formAction: OWN },
  },
});

/** Lists of people and submissions must not stay on the disk, and one address is both a page and a view. */
export const neverStored: MiddlewareHandler = async (context, next) => {
  await next();
  context.res.headers.set('Cache-Control', 'no-store');
};

/** A web page elsewhere can point a name of its own at this machine. Its requests then carry that name. */
export const ownOriginOnly: MiddlewareHandler<Env> = async ({ req, env }, next) => {
  const hosts = ['127.0.0.1', 'localhost'].map(
    (name) => new URL(`http://${name}:${env.incoming.socket.localPort}`).host,
  );
  const [host = '', origin] = [req.header('Host')?.toLowerCase(), req.header('Origin')];
  if (!hosts.includes(host)) throw new Refusal(403, `The explorer answers only as ${hosts[0]}.`);
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, 'The explorer answers no other web page.');
  await next();
};

/** The token is never a cookie, which a browser would send to every port of this machine. */
export function withToken(keys: Keys): MiddlewareHandler {
  return async ({ req }, next) => {
    if (!keys.admits(req.header('Authorization')))
      throw new Refusal(
        401,
        'This needs the token that "dblp serve" printed, in the header "Authorization: Bearer TOKEN".',
      );
    await next();
  };
}
