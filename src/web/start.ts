/** `dblp serve`: starts the explorer on this machine. */
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { startDatabase } from '../api/activity.js';
import type { Session } from '../api/session.js';
import { withCleanup } from '../common/cleanup.js';
import { codeOf, UsageError } from '../common/errors.js';
import { checkOptions } from '../options/check.js';
import { withDefaults, type OptionsOf } from '../options/option.js';
import { SERVE_OPTIONS, USUAL_PORT } from '../options/serve.js';
import { createApp } from './app.js';
import { Calls } from './calls.js';
import { Keys } from './keys.js';

export interface Explorer {
  readonly url: string;
  readonly token: string;
  /** The address that lets a browser in. */
  readonly link: string;
  /** The same for one use, since the command that opens a browser shows in the list of processes. */
  linkForOnce(): string;
  /** It ends only with the process. */
  serveUntilStopped(): Promise<never>;
  stop(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** An address may hold an abstract. */
const MOST_HEADER_BYTES = 256_000;

export async function startExplorer(session: Session, given: OptionsOf<typeof SERVE_OPTIONS>): Promise<Explorer> {
  const { port: wanted, timeLimit } = withDefaults(SERVE_OPTIONS, checkOptions(SERVE_OPTIONS, given));
  const settings = await startDatabase(session);
  const [keys, calls] = [new Keys(), new Calls(settings, timeLimit, session.reporter)];
  const app = await createApp(keys, calls);
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer({ maxHeaderSize: MOST_HEADER_BYTES }, listener);
  const url = `http://${LOOPBACK}:${await listen(server, wanted)}`;
  const stop = async (): Promise<void> => {
    server.close().closeAllConnections();
    await calls.close();
  };
  return {
    url,
    token: keys.token,
    // What follows the # is never sent, and so reaches no log.
    link: `${url}/#token=${keys.token}`,
    linkForOnce: () => `${url}/#ticket=${keys.newTicket()}`,
    serveUntilStopped: () => withCleanup(stop, () => new Promise<never>((_, reject) => server.on('error', reject))),
    stop,
  };
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (!['EADDRINUSE', 'EACCES'].includes(codeOf(error))) throw error;
    if (port === undefined) return listen(server, 0);
    const cause = codeOf(error) === 'EACCES' ? 'is not open to this user' : 'is in use';
    throw new UsageError(`The port ${port} ${cause}. Choose another with --port, or a free one with --port 0.`);
  }
}
