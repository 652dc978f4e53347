import { mkdir, rmdir, stat } from 'node:fs/promises';
import type { Stats } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { codeOf, DblpError, UsageError } from '../../../common/errors.js';

const UNWRITABLE = ['EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST', 'EISDIR', 'ENAMETOOLONG'];

export function statIfThere(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined);
}

/** Removes `folder` and its parents up to `top`, as far as they are empty. */
async function removeEmptyFolders(folder: string, top: string): Promise<void> {
  for (let at = folder; at.length >= top.length; at = dirname(at)) await rmdir(at);
}

/** Runs `work`, which writes into `folder`. If it fails, no empty folder is left, and a disk error is explained. */
export async function intoFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  let created: string | undefined;
  try {
    created = await mkdir(resolve(folder), { recursive: true });
    return await work();
  } catch (error) {
    // On Windows, mkdir returns the path with the prefix \\?\.
    if (created) await removeEmptyFolders(resolve(folder), created.replace(/^\\\\\?\\/, '')).catch(() => undefined);
    if (codeOf(error) === 'ENOSPC') {
      throw new DblpError(`The disk of ${folder} is full. Free some space, then run the same command again.`);
    }
    if (!UNWRITABLE.includes(codeOf(error))) throw error;
    throw new UsageError(`Nothing can be written into ${folder} (${codeOf(error)}). Choose another place with --out.`);
  }
}
