import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { listInputs } from '../../../src/input/files.js';
import { StoredBytes } from '../../../src/input/stored-bytes.js';
import { readTextFile } from '../../../src/input/text-file.js';
import { unpack } from '../../../src/input/unpack.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { checkLocalInputs } from '../../../src/spark/places.js';
import { plainGraph } from '../../support/plain-graph.js';
import { dump, paper, reading, refusal } from '../dblp/reading.js';
import { archive, tarInOrder, zstdFrame } from './archive-writers.js';

const { read, readPaths, write, path } = reading();
const [ANN, BO] = [dump(paper('a', ['Ann'])), dump(paper('b', ['Bo']))];
const MEMBERS = { 'export/a.xml': ANN, 'export/é/b.xml': BO, 'export/.hidden.xml': 'x', '__MACOSX/a.xml': 'x' };
const xz = (content: string | Uint8Array) => archive('xz', { content });

describe.each([
  ['zip', () => archive('zip', MEMBERS)],
  ['zip with Deflate64', () => archive('zip', MEMBERS, '-mm=Deflate64')],
  ['7z', () => archive('7z', MEMBERS)],
  ['tar', () => archive('tar', MEMBERS)],
  ['tar.gz', async () => gzipSync(await archive('tar', MEMBERS))],
  ['tar.xz', async () => xz(await archive('tar', MEMBERS))],
  ['xz of two streams', async () => Buffer.concat([await xz(ANN), await xz(BO)])],
  ['zstd of two frames', async () => Buffer.concat([zstdFrame(ANN), zstdFrame(BO)])],
  ['archives within a zip', async () => archive('zip', { a: await archive('7z', { a: ANN }), b: gzipSync(BO) })],
])('%s', (_, make) => {
  it('is read whatever its name, and its stored bytes are recorded', async () => {
    const bytes = await make();
    expect(await read(bytes)).toMatchObject({ names: ['Ann', 'Bo'], warnings: [] });
    const input = path('input.xml');
    const md5 = createHash('md5').update(bytes).digest('hex');
    expect((await readDblp([input], {}, silent)).files).toEqual([
      { path: input, size: bytes.length, modified: statSync(input).mtime.toISOString(), md5 },
    ]);
  });

  it('is refused by Spark, and when it is cut short', async () => {
    const bytes = await make();
    await expect(checkLocalInputs([`file:${write('spark/part.gz', bytes)}`])).rejects.toThrow(/Spark does not read/);
    await expect(read(bytes.subarray(0, -30))).rejects.toMatchObject(refusal(/input.xml.* cut short/));
  });
});

describe('members', () => {
  it('are read in byte order of path, as in a folder', async () => {
    const first = dump(paper('same', ['First']));
    const { names } = await read(
      tarInOrder([
        ['b.xml', first.replace('First', 'Second')],
        ['a.xml', first],
      ]),
    );
    expect(names).toEqual(['First']);
  });

  it('of a large archive are streamed in its own order, with a checksum from the other thread', async () => {
    const filler = `<!-- ${'x'.repeat(1 << 20)} --><r/>`.repeat(66);
    const bytes = tarInOrder([
      ['c.xml', dump(paper('a', ['Ann']))],
      ['b.txt', `Notes ${filler}`],
      ['a.xml', dump(paper('a', ['Late']), paper('b', ['Bo']))],
    ]);
    const { graph, files } = await readDblp([write('large', bytes)], {}, silent);
    expect(Object.keys(plainGraph(graph).authors).sort()).toEqual(['Ann', 'Bo']);
    expect(files[0].md5).toBe(createHash('md5').update(bytes).digest('hex'));
  }, 60_000);

  it('follow the policy for a folder', async () => {
    const members = { 'a.xml': ANN, 'README.txt': 'Hello' };
    expect((await read(await archive('zip', members))).warnings).toEqual([
      expect.stringMatching(/Skipped 1 file.*input.xml\/README.txt/),
    ]);
    const failed = await archive('zip', { ...members, '0.zip': await archive('zip', { a: BO }, '-psecret') });
    await expect(read(failed)).rejects.toMatchObject(refusal(/input.xml\/0.zip is protected by a password.*--partial/));
    expect(await read(failed, { partial: true })).toMatchObject({ names: ['Ann'], summary: { partial: true } });
  });

  it('never reach the disk, and links among them are skipped', async () => {
    const outside = path('outside.xml');
    const links: Parameters<typeof tarInOrder>[0] = [
      ['hard.xml', 'b.xml', 1],
      ['soft.xml', write('cy.xml', dump(paper('c', ['Cy']))), 2],
      ['up.xml', '../../cy.xml', 2],
    ];
    const { names } = await read(tarInOrder([['b.xml', BO], ...links, [outside, ANN]]));
    expect([names, existsSync(outside)]).toEqual([['Ann', 'Bo'], false]);
  });

  it('before a cut are loaded with `partial`, also if the cut falls between two', async () => {
    const cut = tarInOrder([
      ['a.xml', ANN],
      ['b.xml', BO],
    ]).subarray(0, 1024);
    await expect(read(cut)).rejects.toMatchObject(refusal(/cut short.*--partial/));
    expect(await read(cut, { partial: true })).toMatchObject({ names: ['Ann'], summary: { partial: true } });
  });

  it('with a wrong checksum are refused, even with `partial`', async () => {
    const bytes = await archive('zip', { 'a.xml': ANN }, '-mm=Copy');
    bytes.write('Amy', bytes.indexOf('Ann'));
    await expect(read(bytes, { partial: true })).rejects.toMatchObject(refusal(/is damaged/));
  });
});

describe('an archive that is not read to its end', () => {
  const tar = () =>
    tarInOrder([
      ['a.xml', ANN],
      ['b.xml', BO],
    ]);
  const joined = async (type: string) => Buffer.concat([await archive(type, { ANN }), await archive(type, { BO })]);
  const flipped = (bytes: Buffer, at: number) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);

  it.each([
    ['a tar with one bit changed in its second header', async () => flipped(tar(), 1030)],
    ['that tar in gzip', async () => gzipSync(flipped(tar(), 1030))],
    ['a tar whose second header is zeros', async () => tar().fill(0, 1024, 1536)],
    ['two joined tar archives', () => joined('tar')],
    ['two joined zip archives', () => joined('zip')],
    ['two joined 7z archives', () => joined('7z')],
    ['gzip with zeros between its members', async () => Buffer.concat([gzipSync(ANN), Buffer.alloc(9), gzipSync(BO)])],
    ['xz with a damaged second stream', async () => Buffer.concat([await xz(ANN), flipped(await xz(BO), 0)])],
  ])('is refused, even with `partial`: %s', async (_, make) => {
    await expect(read(await make(), { partial: true })).rejects.toMatchObject(refusal(/input.xml.* is damaged/));
  });

  it.each(['tar', 'zip', '7z'])('is told from a %s archive with padding after it', async (type) => {
    const padded = Buffer.concat([await archive(type, { ANN, BO }), Buffer.alloc(2048)]);
    expect(await read(padded)).toMatchObject({ names: ['Ann', 'Bo'], warnings: [] });
  });
});

describe('zstd with a window of 2 GiB', () => {
  const long = zstdFrame(ANN).fill(21 << 3, 5, 6);

  it.skipIf(spawnSync('zstd', ['--version']).error)('is read by the installed program', async () => {
    expect(await read(long)).toMatchObject({ names: ['Ann'], warnings: [] });
    await expect(read(long.subarray(0, -9))).rejects.toMatchObject(refusal(/cut short/));
  });

  it('names that program if it is missing', async () => {
    vi.stubEnv('PATH', '');
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(read(long)).rejects.toMatchObject(refusal(/--long=31.*program zstd.*Install/));
  });

  it('is not called damaged in a later frame', async () => {
    await expect(read(Buffer.concat([zstdFrame(BO), long]))).rejects.toMatchObject(refusal(/needs more memory/));
  });
});

it('a workbook in a folder is a stray, although it is a zip archive of XML files', async () => {
  write('office/a.xml', ANN);
  write('office/staff.xlsx', await archive('zip', { 'sheet.xml': '<worksheet/>' }));
  expect(await readPaths([path('office')])).toMatchObject({
    names: ['Ann'],
    warnings: [expect.stringContaining('staff.xlsx')],
  });
});

it('a list may come in an archive of one file, but not of several', async () => {
  expect(await readTextFile(write('one', await archive('zip', { a: 'Ann' })))).toBe('Ann');
  await expect(readTextFile(write('two', await archive('zip', { a: 'Ann', b: 'Bo' })))).rejects.toThrow(
    /several files/,
  );
});

describe('the limit on what a file unpacks to', () => {
  async function unpackedSize(bytes: Buffer, limit?: { bytes: number; ratio: number }) {
    const stored = new StoredBytes((await listInputs([write('limited', bytes)]))[0]);
    let size = 0;
    try {
      for await (const { chunks } of unpack(stored, limit)) for await (const chunk of chunks) size += chunk.length;
    } finally {
      stored.close();
    }
    return size;
  }

  it('lets a small file unpack to any ratio, and a large one to the allowed ratio', async () => {
    const bytes = await archive('7z', { a: 'a'.repeat(1e6), b: 'b'.repeat(1e6) });
    const ratio = 2e6 / bytes.length;
    expect(await unpackedSize(bytes, { bytes: 2.1e6, ratio: 1 })).toBe(2e6);
    expect(await unpackedSize(bytes, { bytes: 0, ratio: ratio * 1.1 })).toBe(2e6);
    await expect(unpackedSize(bytes, { bytes: 0, ratio: ratio * 0.9 })).rejects.toMatchObject(
      refusal(/unpacks to more/),
    );
  });

  it('passes a thousandfold by default, and stops layers that multiply it', async () => {
    const thousandfold = Buffer.concat(Array(260).fill(gzipSync('a'.repeat(1e6))));
    expect(await unpackedSize(thousandfold)).toBe(260e6);
    await expect(unpackedSize(gzipSync(thousandfold))).rejects.toMatchObject(refusal(/more than 256 MB/));
  }, 60_000);
});
