import { constants, createWriteStream } from 'node:fs';
import { access, mkdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { withDiskSpace } from '../common/disk-space.js';
import { codeOf, UsageError } from '../common/errors.js';
import { replaceFiles } from '../common/replace-files.js';
import type { ReportFile } from './render.js';

const OBSTACLES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'it is read-only',
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EISDIR: "a folder has the file's name",
};

function cannotWrite(folder: string, code: string): UsageError | undefined {
  const obstacle = OBSTACLES[code];
  return obstacle ? new UsageError(`Cannot write to ${folder}: ${obstacle}. Choose another --out.`) : undefined;
}

/** Refuses a folder that could not be made or written to, without making it. */
export async function checkWritable(folder: string): Promise<void> {
  for (let path = resolve(folder); ; path = dirname(path)) {
    const code = await access(path, constants.W_OK).then(() => '', codeOf);
    if (code === 'ENOENT' && path !== dirname(path)) continue;
    const refusal = cannotWrite(folder, code || ((await stat(path)).isDirectory() ? '' : 'EEXIST'));
    if (refusal) throw refusal;
    return;
  }
}

/** Writes files into a folder, and returns their paths. None replaces an earlier one until all are whole. */
export async function writeFiles(
  folder: string,
  files: readonly ReportFile[],
  expectedBytes: number,
): Promise<string[]> {
  const replacements = files.map(({ name, content }) => ({
    path: join(folder, name),
    write: (temporary: string) => pipeline(content, createWriteStream(temporary)),
  }));
  try {
    await mkdir(folder, { recursive: true });
    await withDiskSpace(folder, expectedBytes, () => replaceFiles(replacements));
  } catch (error) {
    throw cannotWrite(folder, codeOf(error)) ?? error;
  }
  return replacements.map(({ path }) => path);
}
