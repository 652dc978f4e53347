import { execFileSync, spawnSync } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../../src/common/errors.js';
import { readChunks } from '../../../src/input/chunks.js';
import { CutShortError } from '../../../src/input/errors.js';
import { listInputs } from '../../../src/input/files.js';
import { scratch } from '../../support/scratch.js';

const { write, path } = scratch();
const TEXT = 'Zoë Müller wrote this line.\n';
const LONG = Array.from({ length: 200_000 }, (_, line) => `line ${line * 7919}\n`).join('');

async function readPath(file: string) {
  const chunks: Buffer[] = [];
  let error;
  try {
    for await (const chunk of readChunks((await listInputs([file]))[0])) chunks.push(chunk);
  } catch (thrown) {
    error = thrown;
  }
  return { text: Buffer.concat(chunks).toString(), error };
}

const read = (content: string | Uint8Array, name = 'input') => readPath(write(name, content));

describe('a file is detected from its content', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  it.each([
    ['plain text named .gz', Buffer.from(TEXT), 'a.gz'],
    ['gzip named .xml', gzipSync(TEXT), 'a.xml'],
    ['several gzip members', Buffer.concat([gzipSync(TEXT.slice(0, 9)), gzipSync(TEXT.slice(9))]), 'a'],
    ['gzip padded with zeros', Buffer.concat([gzipSync(TEXT), Buffer.alloc(3 << 20)]), 'a'],
    ['gzip twice over', gzipSync(gzipSync(TEXT)), 'a'],
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`), 'a'],
    ['UTF-16, little end first', utf16(`\ufeff${TEXT}`), 'a'],
    ['UTF-16, big end first', utf16(`\ufeff${TEXT}`).swap16(), 'a'],
    ['UTF-16 without a mark', utf16(TEXT), 'a'],
    ['gzipped UTF-16', gzipSync(utf16(`\ufeff${TEXT}`)), 'a'],
  ])('%s', async (_, content, name) => {
    expect(await read(content, name)).toEqual({ text: TEXT });
  });

  it.each([
    ['Rar!\x1a\x07', /RAR archive.*unrar p -inul '.*my dump' \| dblp/],
    ['\x04\x22\x4d\x18', /lz4 -dc /],
  ])('an unsupported format is refused with the command that unpacks it', async (signature, advice) => {
    const { error } = await read(Buffer.from(`${signature} and more`, 'latin1'), 'my dump');
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(advice);
  });
});

describe('gzip', () => {
  it('gives all that a cut file holds, then says that it is cut', async () => {
    const compressed = gzipSync(LONG.repeat(12), { level: 1 });
    const { text, error } = await read(compressed.subarray(0, -8));
    expect(text === LONG.repeat(12)).toBe(true);
    expect(error).toBeInstanceOf(CutShortError);
  });

  it('tells damage from a cut', async () => {
    const compressed = gzipSync(LONG);
    compressed[compressed.length - 6] ^= 1;
    const { error } = await read(compressed);
    expect(error.message).toMatch(/is damaged/);
    expect(error).not.toBeInstanceOf(CutShortError);
  });

  it.skipIf(process.platform === 'win32')('is read from a pipe', async () => {
    execFileSync('mkfifo', [path('pipe')]);
    createWriteStream(path('pipe')).end(gzipSync(LONG));
    expect((await readPath(path('pipe'))).text === LONG).toBe(true);
  });
});

describe.skipIf(spawnSync('bzip2', ['--help']).error).each(['a program', 'the library'])(
  'bzip2 through %s',
  (route) => {
    const pack = (input: string) => execFileSync('bzip2', ['-1'], { input });
    const text = LONG.slice(0, 350_000);
    const unpack = (content: Buffer) => {
      if (route === 'the library') vi.stubEnv('PATH', path('nowhere'));
      return read(content);
    };
    afterEach(() => vi.unstubAllEnvs());

    it('reads every stream of a file', async () => {
      expect(await unpack(Buffer.concat([pack(text), pack(TEXT)]))).toEqual({ text: text + TEXT });
    });

    it('gives the blocks before a cut, then says that the file is cut', async () => {
      const result = await unpack(pack(text).subarray(0, -500));
      expect(result.text.length).toBeGreaterThan(250_000);
      expect(text.startsWith(result.text)).toBe(true);
      expect(result.error).toBeInstanceOf(CutShortError);
    });
  },
);
