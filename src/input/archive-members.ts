/** An archive as a series of files. Nothing is written to disk, unless a zip or 7z archive does not come as a file. */
import { randomUUID } from 'node:crypto';
import { open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, DblpError, InputError, messageOf } from '../common/errors.js';
import { formatBytes } from '../common/wording.js';
import { unreadable } from './errors.js';
import type { InputFile } from './files.js';
import { extract } from './seven-zip/extract.js';

/** Up to this size, an archive's members are sorted like the files of a folder, so that both give the same graph. */
const SORTED_ARCHIVE_BYTES = 64 << 20;
const MAX_COPIED_BYTES = 4_000_000_000;

export interface ArchiveMember {
  readonly name: string;
  /** Valid until the next member is asked for. */
  readonly chunks: AsyncIterable<Buffer>;
}

type NamesAndBytes = AsyncIterable<string | Buffer>;

/** Hidden files are left out, as in a folder. A fault is thrown within its member, and again from here. */
export async function* membersOf(archive: NamesAndBytes): AsyncGenerator<ArchiveMember> {
  const items = sortedIfSmall(archive);
  let nextName: string | undefined;
  let failure: unknown;
  async function nextChunk(): Promise<Buffer | undefined> {
    if (failure !== undefined) throw failure;
    if (nextName !== undefined) return undefined;
    const next = await items.next().catch((error: unknown) => Promise.reject((failure = error)));
    const value = next.done ? undefined : next.value;
    if (typeof value !== 'string') return value;
    nextName = value;
    return undefined;
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let chunk; (chunk = await nextChunk());) yield chunk;
  }
  try {
    for (;;) {
      while (await nextChunk());
      const name = nextName;
      if (name === undefined) return;
      nextName = undefined;
      if (!/(^|\/)(\.|__MACOSX\/)/.test(name)) yield { name, chunks: chunks() };
    }
  } finally {
    await items.return(undefined);
  }
}

async function* sortedIfSmall(archive: NamesAndBytes): AsyncGenerator<string | Buffer> {
  const held: [string, ...Buffer[]][] = [];
  let heldBytes = 0;
  try {
    for await (const item of archive) {
      if (heldBytes > SORTED_ARCHIVE_BYTES) yield item;
      else if (typeof item === 'string') held.push([item]);
      else {
        held.at(-1)?.push(item);
        if ((heldBytes += item.length) > SORTED_ARCHIVE_BYTES) yield* held.splice(0).flat();
      }
    }
  } catch (error) {
    yield* held.flat();
    throw error;
  }
  yield* held.sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b))).flat();
}

/** Extracts a zip or 7z archive that comes from a pipe or lies within another, by way of a temporary file. */
export async function* extractCopy(type: 'zip' | '7z', chunks: AsyncIterable<Buffer>, name: string): NamesAndBytes {
  async function* limited(): AsyncGenerator<Buffer> {
    let size = 0;
    for await (const chunk of chunks) {
      if ((size += chunk.length) > MAX_COPIED_BYTES)
        throw new InputError(
          `${name} is a ${type} archive of over ${formatBytes(MAX_COPIED_BYTES)}. Save it as a file, and load that.`,
        );
      yield chunk;
    }
  }
  const path = join(tmpdir(), `dblp-archive-${randomUUID()}`);
  const cannotCopy = (error: unknown): never => {
    if (error instanceof DblpError || !codeOf(error)) throw error;
    throw new DblpError(
      `${name} cannot be copied to ${tmpdir()} (${messageOf(error)}). Save it as a file, and load that.`,
    );
  };
  const copy = await open(path, 'wx+', 0o600).catch(cannotCopy);
  try {
    // The open file stays usable without its name, and so cannot be left behind, however the process ends.
    await rm(path);
    await writeFile(copy, limited()).catch(cannotCopy);
    yield* extract(type, { descriptor: copy.fd }, name);
  } finally {
    await copy.close();
  }
}

export async function* extractFile(
  type: 'zip' | '7z',
  file: InputFile,
  onProgress?: (bytes: number) => void,
): NamesAndBytes {
  const handle = await open(file.path).catch((error: unknown) => Promise.reject(unreadable(file.name, error)));
  try {
    yield* extract(type, { descriptor: handle.fd, onProgress }, file.name);
  } finally {
    await handle.close();
  }
}
