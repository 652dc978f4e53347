import { statfs } from 'node:fs/promises';
import { codeOf, DblpError } from './errors.js';
import { formatBytes } from './wording.js';

/** `needed` is left out if it is not known, or has proved too low. */
export function diskFull(folder: string, free: number, needed: number = 0): DblpError {
  const need = needed > free ? `about ${formatBytes(needed)} is needed and ` : 'it ran out, and ';
  return new DblpError(
    `There is not enough disk space in ${folder}: ${need}${formatBytes(free)} is free. ` +
      'Free some space, then run the same command again.',
  );
}

export function isDiskFullError(error: unknown): boolean {
  return codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
}

export async function freeBytes(folder: string): Promise<number> {
  const { bavail, bsize } = await statfs(folder);
  return bavail * bsize;
}

/** Throws unless the existing `folder` has room for `needed` bytes. */
export async function requireDiskSpace(folder: string, needed: number): Promise<void> {
  const free = await freeBytes(folder);
  if (free < needed) throw diskFull(folder, free, needed);
}

/** Runs `work`, which writes about `needed` bytes into the existing `folder`, unless they will not fit. */
export async function withDiskSpace<T>(folder: string, needed: number, work: () => Promise<T>): Promise<T> {
  await requireDiskSpace(folder, needed);
  try {
    return await work();
  } catch (error) {
    throw isDiskFullError(error) ? diskFull(folder, await freeBytes(folder), needed) : error;
  }
}
