/** A hidden file beside a downloaded dump, which says which of dblp's monthly releases it is. */
import { readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { replaceFiles } from '../../../common/replace-files.js';

export interface DumpRelease {
  /** The day of the release, as YYYY-MM-DD. */
  readonly date: string;
  /** Where it was fetched from, without any password or token. */
  readonly url: string;
  /** The published checksum; null if there was none. */
  readonly md5: string | null;
}

function recordPathOf(dump: string): string {
  return join(dirname(dump), `.${basename(dump)}.release.json`);
}

/** The release that `dblp download` saved at `path`; undefined for any other file, or if it has changed since. */
export async function releaseOf(path: string): Promise<DumpRelease | undefined> {
  try {
    const dump = await realpath(path);
    const { date, url, md5, bytes, modifiedMs } = JSON.parse(await readFile(recordPathOf(dump), 'utf8'));
    const { size, mtimeMs } = await stat(dump);
    if (bytes !== size || modifiedMs !== mtimeMs) return undefined;
    if (typeof date !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(date) || typeof url !== 'string') return undefined;
    return { date, url, md5: typeof md5 === 'string' ? md5 : null };
  } catch {
    // The record is optional: a missing or damaged one only means that the release is not known.
    return undefined;
  }
}

/** Records which release the file at `path` is now. With no release, an earlier record is removed. */
export async function recordRelease(path: string, release: DumpRelease | undefined): Promise<void> {
  const dump = await realpath(path);
  if (!release) return rm(recordPathOf(dump), { force: true });
  const { size, mtimeMs } = await stat(dump);
  const text = `${JSON.stringify({ ...release, bytes: size, modifiedMs: mtimeMs }, null, 2)}\n`;
  await replaceFiles([{ path: recordPathOf(dump), write: (temporary) => writeFile(temporary, text) }], []);
}
