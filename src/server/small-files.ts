/** The few bytes of state that a home keeps. */
import { readdirSync, readFileSync, statSync, unlinkSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../common/errors.js';
import { replaceFiles } from '../common/replace-files.js';

function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export function readIfThere(path: string): string | undefined {
  return unlessMissing(() => readFileSync(path, 'utf8'));
}

export function namesIn(folder: string): string[] {
  return unlessMissing(() => readdirSync(folder)) ?? [];
}

/** Undefined if the file is missing or is not JSON. */
export function readJson<T>(path: string): T | undefined {
  const text = readIfThere(path);
  try {
    return text === undefined ? undefined : (JSON.parse(text) as T);
  } catch {
    return undefined;
  }
}

/** The size of all the files under a folder. */
export function bytesIn(folder: string): number {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
}

/**
 * Removes a file or a link, if it is there. `rmSync` will not do: some versions of Node 24 refuse a link to a folder,
 * and on Windows they skip a path outside ASCII.
 */
export function removeFile(path: string): void {
  unlessMissing(() => unlinkSync(path));
}

/** Replaces a file by one rename. Only its owner can read it. */
export function writePrivateFile(path: string, text: string): Promise<void> {
  return replaceFiles([{ path, write: (temporary) => writeFile(temporary, text, { mode: 0o600, flush: true }) }], []);
}
