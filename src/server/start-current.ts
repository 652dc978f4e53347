import { cp } from 'node:fs/promises';
import { withDiskSpace } from '../common/disk-space.js';
import { inStep } from '../common/reporter.js';
import { createAccount } from './accounts.js';
import { shutDown, withRoomInHome } from './clean-up.js';
import { BYTES_TO_START } from './disk-reserve.js';
import type { ServerRecord } from './home.js';
import { DamagedLogError, launch } from './launch.js';
import { killMarked } from './processes.js';
import type { Runtime } from './runtime.js';
import { bytesIn } from './small-files.js';

/** Neo4j may take damaged bytes for a length, and allocate up to 2 GiB before it finds that the log ends sooner. */
const REPAIR_HEAP_MIB = 4096;

/** Starts the server on the current store, or on a new one that counts only once the server is up. */
export async function startCurrent(runtime: Runtime, signal: AbortSignal): Promise<ServerRecord> {
  const { home, reporter } = runtime;
  const current = home.stores.current();
  return withRoomInHome(home, BYTES_TO_START[current ? 'existing' : 'new'], async () => {
    const store = current ?? home.stores.create();
    if (!current || !home.password()) {
      if (current) reporter.warn(`${home.passwordFile} is gone, so Neo4j's accounts are reset. The graph is kept.`);
      await shutDown(home, reporter);
      await inStep(reporter, "Setting Neo4j's password", () => createAccount(runtime, store));
    }
    const record = await launch(runtime, store, signal).catch((error: unknown) => {
      if (current && error instanceof DamagedLogError) return launchWithLogRepair(runtime, store, signal);
      throw error;
    });
    signal.throwIfAborted();
    if (!current) await home.stores.commit(store);
    return record;
  });
}

/** A disk that fills during a write leaves half a transaction in the log. Neo4j can cut it off, once we have a copy. */
async function launchWithLogRepair(runtime: Runtime, store: string, signal: AbortSignal): Promise<ServerRecord> {
  const { home, reporter } = runtime;
  await killMarked(home.mark);
  const logs = home.path('stores', store, 'transactions');
  const copy = home.path('logs', `damaged-transactions-${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}`);
  await withDiskSpace(home.folder, bytesIn(logs) + BYTES_TO_START.existing, () => cp(logs, copy, { recursive: true }));
  reporter.warn(
    "Neo4j's transaction log is damaged, which happens when the disk fills during a write. It is cut back to the last " +
      `whole transaction before the damage, so check your latest changes. A copy of the log is kept in ${copy}.`,
  );
  const memory = { ...runtime.memory, heap: Math.max(runtime.memory.heap, REPAIR_HEAP_MIB) };
  const lenient = { 'internal.dbms.tx_log.fail_on_corrupted_log_files': false };
  await launch({ ...runtime, memory }, store, signal, lenient);
  // Neither that setting nor the larger heap may outlast the repair.
  await shutDown(home, reporter);
  return launch(runtime, store, signal);
}
