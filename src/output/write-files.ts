import { constants, createWriteStream, existsSync } from 'node:fs';
import { access, copyFile, mkdir, rename, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { withDiskSpace } from '../common/disk-space.js';
import { codeOf, UsageError } from '../common/errors.js';
import { replaceFiles } from '../common/replace-files.js';
import type { Reporter } from '../common/reporter.js';
import { sameFiles } from '../common/same-file.js';
import { listed } from '../common/wording.js';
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

interface WriteOptions {
  readonly expectedBytes: number;
  /** The files that the command reads, which must not be replaced. */
  readonly inputs: readonly string[];
  /** Files in the folder that are copied to `previousPath` before they are replaced. */
  readonly keep?: readonly string[];
}

export function previousPath(path: string): string {
  return `${path}.previous`;
}

/** Renames an earlier report's file that this report has no list for, so that it does not pass for a new one. */
export async function setAside(path: string, inputs: readonly string[], reporter: Reporter): Promise<void> {
  if (!existsSync(path)) return;
  const isInput = sameFiles([path], inputs).length > 0;
  if (!isInput) await rename(path, previousPath(path));
  reporter.warn(
    `This report has no list for ${path}, so the earlier file ${isInput ? 'was left as it is' : `is now ${previousPath(path)}`}.`,
  );
}

/** Writes files into a folder, and returns their paths. None replaces an earlier one until all are whole. */
export async function writeFiles(
  folder: string,
  files: readonly ReportFile[],
  { expectedBytes, inputs, keep = [] }: WriteOptions,
): Promise<string[]> {
  const copies = keep.map((path) => ({
    path: previousPath(path),
    write: (temporary: string) => copyFile(path, temporary),
  }));
  const replacements = files.map(({ name, content }) => ({
    path: join(folder, name),
    write: (temporary: string) => pipeline(content, createWriteStream(temporary)),
  }));
  try {
    await mkdir(folder, { recursive: true });
    await withDiskSpace(folder, expectedBytes, () => replaceFiles([...copies, ...replacements], inputs));
  } catch (error) {
    throw cannotWrite(folder, codeOf(error)) ?? error;
  }
  return replacements.map(({ path }) => path);
}

/** If `--out` was taken for a folder but looks like the name of a file, the warning that says so. */
export function folderWarning(out: string, advice: string): string | undefined {
  const looksLikeFile = /[^\\/.]\.[a-z][a-z\d]{1,7}$/i.test(out);
  return looksLikeFile ? `--out names a folder, so ${out} is now a folder. ${advice}` : undefined;
}

/** The advice of a command that writes a single file if `--out` has one of these extensions. */
export function adviceOnEndings(extensions: readonly string[]): string {
  const endings = listed(
    extensions.map((extension) => `.${extension}`),
    'or',
  );
  return `For a file, remove it and give a name that ends in ${endings}.`;
}
