/**
 * The one way to replace a file: write it whole under a temporary name beside it, then rename it. A reader sees the
 * old file or the new one, and never a part.
 */
import { randomBytes } from 'node:crypto';
import { readdir, rename, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withCleanup } from './cleanup.js';
import { codeOf, DblpError, UsageError } from './errors.js';
import { sameFiles } from './same-file.js';

export interface Replacement {
  readonly path: string;
  /** Creates the file at `temporary`, and fills it. */
  write(temporary: string): Promise<unknown>;
}

export interface RenameOptions {
  readonly platform?: NodeJS.Platform;
  readonly timeoutMs?: number;
  readonly move?: (from: string, to: string) => Promise<void>;
}

/** What Windows answers while a virus scanner, an indexer or Excel has the file open. */
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY'];

/** Renames a file or folder, and on Windows waits a while for a program that holds it. */
export async function renameWithRetry(from: string, to: string, options: RenameOptions = {}): Promise<void> {
  const { platform = process.platform, timeoutMs = 10_000, move = rename } = options;
  const deadline = Date.now() + timeoutMs;
  for (let pause = 10; ; pause = Math.min(500, pause * 2)) {
    try {
      return await move(from, to);
    } catch (error) {
      if (platform !== 'win32' || !HELD_OPEN.includes(codeOf(error))) throw error;
      if (Date.now() >= deadline) {
        throw new DblpError(
          `${to} cannot be replaced, because another program has it open or it is read-only. ` +
            'Close it there (in Excel, for example), then run the same command again.',
          { cause: error },
        );
      }
    }
    await sleep(pause);
  }
}

/** `replaceFiles` calls this. A job may also call it before long work. */
export function refuseToReplaceInputs(paths: readonly string[], inputs: readonly string[]): void {
  const [path] = sameFiles(paths, inputs);
  if (path === undefined) return;
  throw new UsageError(
    `The result would replace ${path}, which this command reads. That file was left as it is. Write the result to another place.`,
  );
}

/**
 * Writes the files in their order. None replaces an earlier one until all are whole, and none replaces one of `inputs`,
 * the files that the command reads. Their folders must exist.
 */
export async function replaceFiles(files: readonly Replacement[], inputs: readonly string[]): Promise<void> {
  refuseToReplaceInputs(
    files.map(({ path }) => path),
    inputs,
  );
  const owner = `${process.pid}-${randomBytes(4).toString('hex')}`;
  const temporaryOf = (path: string): string => join(dirname(path), `.${basename(path)}.${owner}.partial`);
  const discard = async (): Promise<void> => {
    await Promise.all(files.map(({ path }) => unlink(temporaryOf(path)).catch(() => undefined)));
  };
  for (const { path } of files) await removeAbandoned(path);
  await withCleanup(discard, async () => {
    for (const { path, write } of files) await write(temporaryOf(path));
    for (const { path } of files) await renameWithRetry(temporaryOf(path), path);
  });
}

/** Removes the temporary files of `path` that killed processes left behind. */
async function removeAbandoned(path: string): Promise<void> {
  for (const name of await readdir(dirname(path)).catch(() => [])) {
    const [, target, pid] = /^\.(.+)\.(\d+)-[\da-f]{8}\.partial$/.exec(name) ?? [];
    if (target !== basename(path) || isRunning(Number(pid))) continue;
    await unlink(join(dirname(path), name)).catch(() => undefined);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
