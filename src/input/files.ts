import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, InputError, UsageError } from '../common/errors.js';
import { unreadable } from './errors.js';

export const STANDARD_INPUT: string = '-';

export interface InputFile {
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  /** In bytes as stored; unknown for a pipe. */
  readonly size?: number;
  readonly modified?: Date;
  /** Found in a folder or an archive rather than named, so it may be a stray. */
  readonly inFolder: boolean;
  /** Set for a file that a program handed over in memory. Its path is then only a name. */
  readonly content?: Buffer;
}

/** The files that `paths` stand for. A folder gives all below it that are not hidden, in byte order of path. */
export async function listInputs(paths: readonly string[]): Promise<InputFile[]> {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError('Standard input can be read only once. Give - a single time.');
  const groups: InputFile[][] = [];
  for (const path of paths) groups.push(await filesAt(path));
  return groups.flat();
}

/** A single file, or standard input, that the user named. */
export function namedFile(path: string, content?: Buffer): InputFile {
  if (content) return { path, name: path, inFolder: false, content };
  return { path, name: path === STANDARD_INPUT ? 'standard input' : path, inFolder: false };
}

/** The size of all the files, unless one is a pipe. */
export function totalSize(files: readonly InputFile[]): number | undefined {
  return files.some((file) => file.size === undefined) ? undefined : files.reduce((sum, f) => sum + (f.size ?? 0), 0);
}

async function filesAt(path: string): Promise<InputFile[]> {
  if (path === STANDARD_INPUT) return [namedFile(path)];
  const found: InputFile[] = [];
  try {
    const stats = await stat(path);
    if (!stats.isDirectory()) return [fileOf(path, stats, false)];
    await walk(path, new Set(), found);
  } catch (error) {
    throw unreadable((error as NodeJS.ErrnoException).path ?? path, error);
  }
  if (found.length === 0) throw new InputError(`The folder ${path} holds no files. Check the path.`);
  return found
    .map((file) => ({ file, order: Buffer.from(file.path) }))
    .sort((a, b) => Buffer.compare(a.order, b.order))
    .map(({ file }) => file);
}

function fileOf(path: string, stats: Stats, inFolder: boolean): InputFile {
  return { path, name: path, inFolder, ...(stats.isFile() && { size: stats.size, modified: stats.mtime }) };
}

async function walk(folder: string, visited: Set<string>, found: InputFile[]): Promise<void> {
  const real = await realpath(folder);
  if (visited.has(real)) return;
  visited.add(real);
  for (const name of (await readdir(folder)).sort()) {
    if (name.startsWith('.')) continue;
    const path = join(folder, name);
    const stats = await stat(path).catch(unlessDeadLink);
    if (stats?.isDirectory()) await walk(path, visited, found);
    else if (stats?.isFile()) found.push(fileOf(path, stats, true));
  }
}

function unlessDeadLink(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ELOOP') return undefined;
  throw error;
}
