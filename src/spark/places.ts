/** Where a job reads and writes. A place is a URI of any file system that Spark knows; a bare path is on this machine. */
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError, UsageError } from '../common/errors.js';
import { utf16Of } from '../input/encoding.js';
import { listInputs, STANDARD_INPUT, type InputFile } from '../input/files.js';
import { compressionOf, SIGNATURE_BYTES } from '../input/containers.js';
import { formatUnknownToSpark } from './unknown-formats.js';

const LOCAL = /^file:(?:\/\/(?=\/))?/;

export function placeOf(path: string): string {
  if (path === STANDARD_INPUT) throw new UsageError('--spark cannot read standard input. Give a file or a folder.');
  if (/^[a-z][a-z\d+.-]+:\/\/[^/:]*:[^/]*@/i.test(path)) {
    throw new UsageError('A URI with a password in it would end up in logs. Give the credentials with --spark-conf.');
  }
  if (!LOCAL.test(path) && /^[a-z][a-z\d+.-]+:\//i.test(path)) return path.replace(/(?<=[^/:])\/+$/, '');
  return `file:${resolve(path.replace(LOCAL, ''))}`;
}

/** The path of a place on this machine. */
export function localPath(place: string): string | undefined {
  return LOCAL.test(place) ? place.replace(LOCAL, '') : undefined;
}

export function nameOfPlace(place: string): string {
  return localPath(place) ?? place;
}

export function within(folder: string, name: string): string {
  return `${folder.replace(/\/$/, '')}/${name}`;
}

/** Refuses, before Spark starts, the local files that it would misread or pass over. */
export async function checkLocalInputs(places: readonly string[]): Promise<void> {
  for (const path of places.flatMap((place) => localPath(place) ?? [])) {
    for (const file of await listInputs([path])) {
      const obstacle = await obstacleOf(
        file,
        file.inFolder ? file.path.slice(path.length) : file.path.replace(/^.*\//s, '/'),
      );
      if (obstacle) throw new InputError(`--spark cannot read ${file.name}: ${obstacle}, or run without --spark.`);
    }
  }
}

async function obstacleOf(file: InputFile, below: string): Promise<string | undefined> {
  if (file.size === undefined) return 'it is not a regular file. Save it as one';
  if (file.size === 0) return file.inFolder && /\.(xml|gz|bz2)$/.test(file.path) ? 'it is empty. Remove it' : undefined;
  if (/\/[._]/.test(below)) return 'Spark skips names that start with _ or a dot. Rename it';
  const handle = await open(file.path).catch(() => undefined);
  if (!handle) return 'it cannot be opened. Check its permissions';
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(SIGNATURE_BYTES)).finally(() => handle.close());
  const head = buffer.subarray(0, bytesRead);
  const compression = compressionOf(head);
  const unsupported = await formatUnknownToSpark(file);
  if (unsupported) return `it is ${unsupported}, which Spark does not read. Convert or remove it`;
  const named = file.path.endsWith('.gz') ? 'gzip' : file.path.endsWith('.bz2') ? 'bzip2' : undefined;
  if (compression !== named) {
    return `Spark detects compression from the ending .gz or .bz2, and this file is ${compression ?? 'not compressed that way'}. Rename it`;
  }
  return !compression && utf16Of(head) ? 'it is in UTF-16. Convert it to UTF-8' : undefined;
}
