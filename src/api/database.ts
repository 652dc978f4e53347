/** The managed server: `dblp db start`, `stop` and `browser`. */
import { messageOf } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { checkOptions } from '../options/check.js';
import { BROWSER_OPTIONS } from '../options/database.js';
import type { OptionsOf } from '../options/option.js';
import type { ManagedServer, ServerInfo } from '../server/managed-server.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';

export interface StartDocument extends Omit<ServerInfo, 'password' | 'logFile'> {
  readonly started: boolean;
  readonly home: string;
}

export interface BrowserDocument extends Pick<ServerInfo, 'uri' | 'username' | 'passwordFile'> {
  readonly url: string;
  readonly password?: string;
  readonly opened: boolean;
  /** Colours and captions for Neo4j Browser's pictures. */
  readonly styleFile: string;
  /** `url`, with a first query in Browser's editor. */
  readonly startUrl: string;
}

const FIRST_QUERY: readonly string[] = [
  '// Disambiguation pages pool many people under one name. Leave them out, or they lead the list.',
  'MATCH (a:Author) WHERE a.pagerank >= 0 AND NOT a:Disambiguation',
  'RETURN a.name, a.pagerank ORDER BY a.pagerank DESC LIMIT 25',
];

/** Starts the server. If it is up already, connecting to it restarts it when a full disk has left it stuck. */
async function startWorkingServer(session: Session, server: ManagedServer): Promise<ServerInfo & { started: boolean }> {
  const info = await server.start();
  if (info.started) return info;
  // A server that refuses our password is still up, and the user may need its address to fix that.
  await session.connection!.database().catch((error: unknown) => session.reporter.warn(messageOf(error)));
  const now = (await server.running()) ?? info;
  return { ...now, started: now.pid !== info.pid };
}

export async function dbStart(session: Session): Promise<Summary<StartDocument>> {
  const server = await session.managedServer();
  const { started, uri, browserUrl, username, passwordFile, pid } = await startWorkingServer(session, server);
  return summaryOf({ started, uri, browserUrl, username, passwordFile, pid, home: server.home }, [
    `Neo4j ${started ? 'is up' : 'was already up'} at ${uri}. Stop it with "dblp db stop".`,
    `Neo4j Browser is at ${browserUrl}: the user is ${username}, and the password is in ${passwordFile}.`,
  ]);
}

export async function dbStop(session: Session): Promise<Summary<{ readonly stopped: boolean }>> {
  const server = await session.managedServer();
  session.connection!.requireWriting('dblp db stop');
  const stopped = await server.stop();
  return summaryOf({ stopped }, [stopped ? 'Neo4j has stopped.' : 'Neo4j was not running.']);
}

/** `open` asks the desktop to show an address, and says whether it could. */
export async function dbBrowser(
  session: Session,
  given: OptionsOf<typeof BROWSER_OPTIONS>,
  open?: (url: string) => Promise<boolean>,
): Promise<Summary<BrowserDocument>> {
  const { showPassword } = checkOptions(BROWSER_OPTIONS, given);
  const { uri, browserUrl, username, password, passwordFile } = await startWorkingServer(
    session,
    await session.managedServer(),
  );
  // The password stays out of the address, which shows in the list of processes and in the browser's history.
  const url = `${browserUrl}?${new URLSearchParams({ dbms: uri.replace('://', `://${username}@`) })}`;
  const startUrl = `${url}&cmd=edit&arg=${encodeURIComponent(FIRST_QUERY.join('\n'))}`;
  const opened = (await open?.(startUrl)) ?? false;
  const styleFile = packagePath('server', 'browser.grass');
  const login = { username, passwordFile, password: showPassword ? password : undefined };
  return summaryOf({ url, uri, ...login, opened, styleFile, startUrl }, [
    `${opened ? 'Opening' : 'Neo4j Browser is at'} ${url}`,
    showPassword
      ? `Log in as ${username} with the password ${password}`
      : `Log in as ${username}. The password is in ${passwordFile}; --show-password prints it.`,
    'A first query:',
    ...FIRST_QUERY.map((line) => `  ${line}`),
    '"dblp query" lists ready-made queries, and "dblp query NAME --show" prints one to paste.',
    `For names and titles on the nodes, drop ${styleFile} on its window.`,
  ]);
}
