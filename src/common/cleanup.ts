/**
 * What must be undone if the process is interrupted: child processes, temporary files, projections.
 * `kill -9` skips all this, so each owner must also cope with its own leftovers on the next run.
 */
type Cleanup = () => void | Promise<void>;

/** A cancelled GDS job takes up to 10 s to stop. */
const USUAL_MS = 20_000;

/** Each cleanup, with the milliseconds that it may need. */
const pending = new Map<() => Promise<void>, number>();

/** Runs `work`, then `cleanup` exactly once: on success, on failure, or on an interrupt. */
export async function withCleanup<T>(cleanup: Cleanup, work: () => Promise<T>, needsMs: number = USUAL_MS): Promise<T> {
  let started: Promise<void> | undefined;
  const once = (): Promise<void> => (started ??= (async () => cleanup())());
  pending.set(once, needsMs);
  try {
    const result = await work().catch(async (error: unknown) => {
      // The first failure is the cause; a cleanup that fails after it must not hide it.
      await once().catch(() => undefined);
      throw error;
    });
    await once();
    return result;
  } finally {
    pending.delete(once);
  }
}

/** Runs the cleanups of all work in progress, innermost first. */
export async function runCleanups(): Promise<void> {
  for (const cleanup of [...pending.keys()].reverse()) await cleanup().catch(() => undefined);
}

/** How many milliseconds an interrupted process should wait for its cleanups. */
export function timeForCleanups(): number {
  return Math.max(USUAL_MS, ...pending.values());
}
