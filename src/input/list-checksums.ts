/** The checksums of the rosters and other lists that a command is given. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { contentOfList, nameOfList, type ListSource } from '../common/list-source.js';
import { isGiven, namesWhere, type Declarations } from '../options/option.js';
import { pathOrList } from '../options/values.js';
import { STANDARD_INPUT } from './files.js';

export interface ListChecksum {
  /** The option that named it. */
  readonly option: string;
  /** Absolute. A list that was given as a value has only a name. */
  readonly path: string;
  readonly md5?: string;
}

export function listChecksums(declared: Declarations, options: object): Promise<ListChecksum[]> {
  const names = namesWhere(declared, ({ type }) => type === pathOrList).filter((name) => isGiven(options, name));
  return Promise.all(names.map((option) => checksumOfList(option, Reflect.get(options, option) as ListSource)));
}

/** A pipe can be read only once, so it gets none. Nor does a missing file, which the list's reader reports. */
export async function checksumOfList(option: string, source: ListSource): Promise<ListChecksum> {
  const [name, content] = [nameOfList(source), contentOfList(source)];
  const hash = createHash('md5');
  if (content) return { option, path: name, md5: hash.update(content).digest('hex') };
  if (name === STANDARD_INPUT) return { option, path: name };
  const path = resolve(name);
  try {
    if (!(await stat(path)).isFile()) return { option, path };
    for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
    return { option, path, md5: hash.digest('hex') };
  } catch {
    return { option, path };
  }
}
