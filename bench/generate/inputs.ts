/** Input files, made on first use and kept for the next run. */
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync, statSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { withCleanup } from '../../src/common/cleanup.js';
import { packagePath } from '../../src/common/package-path.js';
import { formatBytes } from '../../src/common/wording.js';
import { readChunks } from '../../src/input/chunks.js';
import { listInputs } from '../../src/input/files.js';
import { compressionOf } from '../../src/input/containers.js';
import type { Options } from '../options.js';
import { changedDump } from './changed-dump.js';
import { dblpDump } from './dblp.js';
import { wikiHistory, wikiSnapshot } from './wiki.js';

const CHUNK = 1 << 20;

type Content = Iterable<Buffer> | AsyncIterable<Buffer>;

function* inChunks(pieces: Iterable<string>): Generator<Buffer> {
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < CHUNK) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text);
}

const contentOf = (path: string): AsyncIterable<Buffer> => readChunks({ path, name: path, inFolder: false });

async function packingOf(path: string): Promise<string | undefined> {
  const file = await open(path);
  return compressionOf((await file.read().finally(() => file.close())).buffer);
}

export class Inputs {
  constructor(private readonly options: Options) {}

  dblp(fullSize: number): Promise<string> {
    return this.generated('dblp-#-publications.xml', fullSize, dblpDump);
  }

  wikiHistory(fullSize: number): Promise<string> {
    return this.generated('wiki-#-bytes.txt', fullSize, wikiHistory);
  }

  wikiSnapshot(fullSize: number): Promise<string> {
    return this.generated('wiki-#-articles.txt', fullSize, wikiSnapshot);
  }

  async plain(path: string): Promise<string> {
    return (await packingOf(path)) ? this.derived(path, '.plain', () => contentOf(path)) : path;
  }

  async gzipped(path: string): Promise<string> {
    if ((await packingOf(path)) === 'gzip') return path;
    return this.derived(path, '.gz', () => {
      const gzip = createGzip({ chunkSize: CHUNK });
      pipeline(contentOf(path), gzip).catch((error: Error) => gzip.destroy(error));
      return gzip;
    });
  }

  /** Compressed as the original is, so that reading it costs the same. */
  async changed(path: string): Promise<string> {
    const changed = await this.derived(path, '.changed', () => changedDump(contentOf(path)));
    return (await packingOf(path)) ? this.gzipped(changed) : changed;
  }

  /** The user's file if there is one, or else a generated one. */
  private async generated(name: string, fullSize: number, make: (size: number) => Iterable<string>): Promise<string> {
    const { file, scale } = this.options;
    if (file) return (await listInputs([file]))[0].path;
    const size = Math.round(fullSize * scale);
    return this.kept(name.replace('#', String(size)), () => inChunks(make(size)));
  }

  /** Its name holds a mark of the original, so that a stale copy is never used. */
  private derived(path: string, ending: string, make: () => Content): Promise<string> {
    const { size, mtimeMs } = statSync(path);
    const mark = createHash('sha256').update(`${path} ${size} ${mtimeMs}`).digest('hex').slice(0, 6);
    return this.kept(`${basename(path)}.${mark}${ending}`, make);
  }

  private async kept(name: string, make: () => Content): Promise<string> {
    const path = join(this.options.inputs ?? packagePath('bench', 'inputs'), name);
    if (existsSync(path)) return path;
    console.log(`Making ${path}`);
    await mkdir(dirname(path), { recursive: true });
    const unfinished = `${path}.part`;
    await withCleanup(
      () => rm(unfinished, { force: true }),
      () => pipeline(make(), createWriteStream(unfinished)).then(() => rename(unfinished, path)),
    );
    return path;
  }
}

/** Reads a file once, so that the first program timed does not pay for the disk alone. Returns a line about it. */
export async function warm(path: string): Promise<string> {
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: CHUNK })) size += (chunk as Buffer).length;
  return `${path}: ${formatBytes(size)}`;
}
