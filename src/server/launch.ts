/** Starts a server that outlives this process, and waits until it serves. */
import { spawn } from 'node:child_process';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseError } from '../common/errors.js';
import { inStep } from '../common/reporter.js';
import { makeArchiveAfterExit } from './class-archive.js';
import { SERVER_CLASS, serverProcesses } from './clean-up.js';
import { configureServer } from './configuration.js';
import { causeIn, throwIfDiskFull } from './failure.js';
import type { Home, ServerRecord } from './home.js';
import { javaEnvironment } from './java.js';
import { withFreePorts, type Ports } from './ports.js';
import { javaOptions, type Neo4jSettings, type Runtime } from './runtime.js';
import { readIfThere } from './small-files.js';

/** Long enough to replay a large transaction log after a crash. */
const START_TIMEOUT_MINUTES = 15;
const ATTEMPTS = 3;
/** Neo4j either names the setting that lets it cut the log, or fails inside the class that reads it. */
const DAMAGED_LOG = /fail_on_corrupted_log_files|\.VersionAwareLogEntryReader\./;

/** The server did not start because it cannot read a transaction log to its end. */
export class DamagedLogError extends DatabaseError {}

/** The server comes up even if its database does not, and says so only in the debug log. */
function databaseFailure(home: Home): string | undefined {
  const log = readIfThere(home.path('logs', 'debug.log')) ?? '';
  const thisStart = log.slice(Math.max(0, log.lastIndexOf('======== Neo4j')));
  return /Failed to start .*\[neo4j\].*(\r?\n(?!\d{4}-).*)*/.exec(thisStart)?.[0];
}

/** Returns the record of a server that is up, or else what Java said of its failure. */
async function attempt(
  runtime: Runtime,
  store: string,
  ports: Ports,
  settings: Neo4jSettings,
  signal: AbortSignal,
): Promise<ServerRecord | string> {
  const { home, java, memory, tuning } = runtime;
  const configuration = configureServer(runtime, store, ports, { ...tuning?.settings, ...settings });
  const args = [
    `-Xms${Math.min(memory.heap, 1024)}m`,
    `-Xmx${memory.heap}m`,
    '-XX:+UseParallelGC',
    // A query that does not fit the heap fails, instead of collecting garbage for an hour.
    '-XX:GCTimeLimit=80',
    '-XX:GCHeapFreeLimit=10',
    '-Dio.netty.tryReflectionSetAccessible=true',
    ...(tuning?.javaOptions ?? []),
    ...javaOptions(runtime),
    SERVER_CLASS,
    `--home-dir=${home.folder}`,
    `--config-dir=${configuration}`,
    '--console-mode',
  ];
  signal.throwIfAborted();
  mkdirSync(home.path('logs'), { recursive: true });
  const log = openSync(home.logFile, 'w');
  const env = javaEnvironment();
  const child = spawn(java.program, args, {
    cwd: home.folder,
    env,
    detached: true,
    stdio: ['ignore', log, log],
    windowsHide: true,
  });
  closeSync(log);
  child.unref();
  let failure: string | undefined;
  child.on('error', (error) => (failure = `Java could not be run (${error.message})`));
  child.on('exit', () => (failure = readIfThere(home.logFile) ?? ''));

  for (const deadline = Date.now() + START_TIMEOUT_MINUTES * 60_000; Date.now() < deadline; await sleep(15)) {
    signal.throwIfAborted();
    if (failure !== undefined) return failure;
    if (child.pid && / INFO +Started\.\r?$/m.test(readIfThere(home.logFile) ?? '')) {
      // Where `java` is a launcher that waits for the real Java, the server is not our child but a later process.
      const pid = (await serverProcesses(home)).findLast((pid) => pid !== child.pid) ?? child.pid;
      return databaseFailure(home) ?? { pid, store, ports };
    }
  }
  return `It could not be reached after ${START_TIMEOUT_MINUTES} minutes`;
}

/** If this fails, a process may be left: the caller cleans up. */
export function launch(
  runtime: Runtime,
  store: string,
  signal: AbortSignal,
  settings: Neo4jSettings = {},
): Promise<ServerRecord> {
  const { home, cache, reporter } = runtime;
  return inStep(reporter, 'Starting Neo4j', async () => {
    for (let tries = 1; ; tries++) {
      const outcome = await withFreePorts(home.lastServer()?.ports, join(cache, 'locks'), (ports) =>
        attempt(runtime, store, ports, settings, signal),
      );
      if (typeof outcome !== 'string') {
        await home.recordServer(outcome);
        makeArchiveAfterExit(runtime);
        return outcome;
      }
      // Another program may take a port in the seconds before Java binds it.
      if (tries < ATTEMPTS && /already in use/i.test(readIfThere(home.logFile) ?? '')) continue;
      throwIfDiskFull(outcome);
      throw new (DAMAGED_LOG.test(outcome) ? DamagedLogError : DatabaseError)(
        `Neo4j did not start: ${causeIn(outcome)}. Its logs are in ${home.path('logs')}. Fix that and run the same ` +
          'command again, restore a backup with "dblp db restore", or set DBLP_HOME to a new folder.',
      );
    }
  });
}
