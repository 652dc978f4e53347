/** Stopping, and cleaning up. One routine serves a failure, Ctrl-C, and the call that follows a `kill -9`. */
import { withCleanup } from '../common/cleanup.js';
import { freeBytes, withDiskSpace } from '../common/disk-space.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { FULL_DISK_BYTES, watchingDisk } from './disk-reserve.js';
import type { Home, ServerRecord } from './home.js';
import { isListening } from './ports.js';
import { endProcess, killMarked, markedProcesses, seemsMarked } from './processes.js';

export const SERVER_CLASS = 'org.neo4j.server.CommunityEntryPoint';

/** A server that cannot write its last changes may never stop. Its next start takes them from the log. */
const SECONDS_TO_STOP = { usual: 120, onFullDisk: 10 };

/** The server that is up, on whichever store. Runs no program. */
export async function liveServer(home: Home): Promise<ServerRecord | undefined> {
  const record = home.lastServer();
  return record && seemsMarked(record.pid, home.mark) && (await isListening(record.ports.bolt)) ? record : undefined;
}

/** The server that is up on the current store. */
export async function currentServer(home: Home): Promise<ServerRecord | undefined> {
  const current = home.stores.current();
  const record = await liveServer(home);
  return record?.store === current ? record : undefined;
}

/** One process, or several where `java` is a launcher that waits for the real Java. */
export function serverProcesses(home: Home): Promise<number[]> {
  return markedProcesses(home.mark, SERVER_CLASS);
}

/** Ends every process of the home but the current store's server, and deletes the stores that are marked for it. */
export async function removeLeftovers(home: Home): Promise<void> {
  await home.stores.settled();
  const server = await liveServer(home);
  // The user has pointed current-store at another store, and may come back to this one.
  if (server && home.stores.unused().includes(server.store)) await endServer(home);
  await killAllButCurrentServer(home);
  await home.stores.deleteDiscarded();
}

async function killAllButCurrentServer(home: Home): Promise<void> {
  await killMarked(home.mark, (await currentServer(home)) ? await serverProcesses(home) : []);
}

/** Runs `work`, which needs about `bytes` in the home. On a full disk Neo4j's importer waits for ever, so it is ended. */
export function withRoomInHome<T>(home: Home, bytes: number, work: () => Promise<T>): Promise<T> {
  const stop = (): Promise<void> => killAllButCurrentServer(home);
  return withDiskSpace(home.folder, bytes, () => watchingDisk(home.folder, FULL_DISK_BYTES, stop, work));
}

/** Removes leftovers before and after `work`. On Ctrl-C, the signal tells `work` to start and commit nothing more. */
export async function withLeftoversRemoved<T>(home: Home, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  await removeLeftovers(home);
  const interrupt = new AbortController();
  const end = (): Promise<void> => {
    interrupt.abort();
    return removeLeftovers(home);
  };
  return withCleanup(end, () => work(interrupt.signal));
}

export async function shutDown(home: Home, reporter: Reporter): Promise<void> {
  if (await liveServer(home)) await inStep(reporter, 'Stopping Neo4j', () => endServer(home));
}

/** Windows has no signal for a clean stop: there the server is ended at once, and replays its log at the next start. */
async function endServer(home: Home): Promise<void> {
  const pids = await serverProcesses(home);
  const seconds = SECONDS_TO_STOP[(await freeBytes(home.folder)) < FULL_DISK_BYTES ? 'onFullDisk' : 'usual'];
  const ended = await Promise.all(pids.map((pid) => endProcess(pid, 'SIGTERM', seconds)));
  if (ended.includes(false)) await killMarked(home.mark);
}
