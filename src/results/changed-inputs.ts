/** Whether the files on disk are still those that a data set was loaded from. */
import { InputError } from '../common/errors.js';
import { listInputs, type InputFile } from '../input/files.js';
import type { Dataset } from '../store/dataset.js';

export interface ChangedInput {
  readonly path: string;
  /** A `new` file has appeared in a folder that was loaded. */
  readonly change: 'changed' | 'new' | 'missing';
}

/** Goes by size and date, so that no file is read. A pipe has neither, and never counts as changed. */
export async function findChangedInputs({ sources, inputs, loadedAt, sample }: Dataset): Promise<ChangedInput[]> {
  if (sample) return [];
  const present = new Map<string, InputFile>();
  for (const source of sources) {
    for (const file of await listInputs([source]).catch(unlessUnreadable)) present.set(file.path, file);
  }
  const regular = [...present.values()].filter(({ modified }) => modified !== undefined);
  if (inputs === undefined) {
    const newer = regular.filter(({ modified }) => modified!.toISOString() > loadedAt);
    return newer.map(({ path }) => ({ path, change: 'changed' }));
  }

  const changes: ChangedInput[] = [];
  for (const { path, size, modified } of inputs.files) {
    if (modified === undefined) continue;
    const now = present.get(path);
    if (now === undefined) changes.push({ path, change: 'missing' });
    else if (now.size !== size || now.modified?.toISOString() !== modified) changes.push({ path, change: 'changed' });
  }
  const known = new Set([...inputs.files.map(({ path }) => path), ...inputs.skipped]);
  for (const { path, inFolder } of regular) if (inFolder && !known.has(path)) changes.push({ path, change: 'new' });
  return changes;
}

function unlessUnreadable(error: unknown): InputFile[] {
  if (error instanceof InputError) return [];
  throw error;
}
