/** Neo4j stops working when its disk fills, so our writes stop a little earlier. */
import { diskFull, freeBytes, isDiskFullError } from '../common/disk-space.js';
import { DatabaseError } from '../common/errors.js';

/** Neo4j claims the space for each transaction log when it opens it. Its default of 256 MiB is too much for a small disk. */
export const LOG_FILE_MIB = 16;

/** The next transaction log, and what the transactions under way add to the store. */
export const RESERVE_BYTES = 2 * LOG_FILE_MIB * 2 ** 20;

/** A new store has two logs: the graph's and the accounts'. */
export const BYTES_TO_START = { existing: 20e6, new: 20e6 + 2 * LOG_FILE_MIB * 2 ** 20 };

/** With less than this, the disk is taken to be full. */
export const FULL_DISK_BYTES = 1e6;

const WATCH_MS = 100;

/**
 * Runs `work`, during which Java writes into `folder`. While fewer than `least` bytes are free, `stop` is called with
 * the error that names the disk. Neo4j's own errors do not name it, so that error replaces them.
 */
export async function watchingDisk<T>(
  folder: string,
  least: number,
  stop: (error: Error) => unknown,
  work: () => Promise<T>,
): Promise<T> {
  let shortage: Error | undefined;
  let stopping: Promise<unknown> | undefined;
  const measure = async (): Promise<Error | undefined> => {
    const free = await freeBytes(folder).catch(() => Infinity);
    return free < least ? (shortage = diskFull(folder, free)) : undefined;
  };
  const watch = setInterval(() => {
    stopping ??= measure()
      .then((error) => error && stop(error))
      .catch(() => undefined)
      .finally(() => (stopping = undefined));
  }, WATCH_MS).unref();
  try {
    return await work();
  } catch (error) {
    await measure();
    throw shortage && (error instanceof DatabaseError || isDiskFullError(error)) ? shortage : error;
  } finally {
    clearInterval(watch);
    await stopping;
  }
}
