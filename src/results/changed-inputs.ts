/** Whether the files on disk are still those that a data set was loaded from. */
import { InputError } from '../common/errors.js';
import { LaterChecksums } from '../input/checksum.js';
import { listInputs, type InputFile } from '../input/files.js';
import type { Dataset } from '../store/dataset.js';

export interface ChangedInput {
  readonly path: string;
  /** A `new` file has appeared in a folder that was loaded. */
  readonly change: 'changed' | 'new' | 'missing';
  /** Set if only the date shows a change, because the load recorded no checksum. */
  readonly byDateAlone?: true;
}

/** A file is read, for its checksum, only if its date has moved and its size has not. A pipe never counts as changed. */
export async function findChangedInputs({ sources, inputs, loadedAt, sample }: Dataset): Promise<ChangedInput[]> {
  if (sample) return [];
  const present = new Map<string, InputFile>();
  for (const source of sources) {
    for (const file of await listInputs([source]).catch(unlessUnreadable)) present.set(file.path, file);
  }
  const regular = [...present.values()].filter(({ modified }) => modified !== undefined);
  if (inputs === undefined) {
    const newer = regular.filter(({ modified }) => modified!.toISOString() > loadedAt);
    return newer.map(({ path }) => ({ path, change: 'changed', byDateAlone: true }));
  }

  const redated = inputs.files.flatMap(({ path, size, modified, md5 }) => {
    const now = present.get(path);
    return md5 && now?.size === size && now.modified?.toISOString() !== modified ? now : [];
  });
  const checksums = await new LaterChecksums(redated).digests();
  const changes: ChangedInput[] = [];
  for (const { path, size, modified, md5 } of inputs.files) {
    if (modified === undefined) continue;
    const now = present.get(path);
    if (now === undefined) changes.push({ path, change: 'missing' });
    else if (now.size !== size || (checksums.has(now) && checksums.get(now) !== md5))
      changes.push({ path, change: 'changed' });
    else if (!md5 && now.modified?.toISOString() !== modified)
      changes.push({ path, change: 'changed', byDateAlone: true });
  }
  const known = new Set([...inputs.files.map(({ path }) => path), ...inputs.skipped]);
  for (const { path, inFolder } of regular) if (inFolder && !known.has(path)) changes.push({ path, change: 'new' });
  return changes;
}

function unlessUnreadable(error: unknown): InputFile[] {
  if (error instanceof InputError) return [];
  throw error;
}
