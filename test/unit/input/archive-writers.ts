import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const loadSevenZip = createRequire(import.meta.url)('7z-wasm');
const wasmBinary = readFileSync(createRequire(import.meta.url).resolve('7z-wasm/7zz.wasm'));

/** An archive of these members, or an xz file of the only one. `switches` are 7-Zip's. */
export async function archive(type: string, members: Record<string, string | Uint8Array>, ...switches: string[]) {
  const { FS, callMain } = await loadSevenZip({ wasmBinary, print: () => undefined });
  FS.mkdir('/members');
  FS.chdir('/members');
  for (const [name, content] of Object.entries(members)) {
    FS.mkdirTree(`/members/${name}`.replace(/\/[^/]*$/, ''));
    FS.writeFile(name, content);
  }
  callMain(['a', `-t${type}`, '-mx1', ...switches, '/made.archive', ...Object.keys(members)]);
  return Buffer.from(FS.readFile('/made.archive'));
}

/** One Zstandard frame of stored blocks, since neither 7-Zip nor Node 20 writes that format. */
export function zstdFrame(text: string) {
  const bytes = Buffer.from(text);
  const parts = [Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x50])];
  for (let at = 0; at < bytes.length; at += 100) {
    const block = bytes.subarray(at, at + 100);
    const header = Buffer.alloc(3);
    header.writeUIntLE((block.length << 3) | Number(at + 100 >= bytes.length), 0, 3);
    parts.push(header, block);
  }
  return Buffer.concat(parts);
}

/** A tar archive with its members in this order. A third entry makes a member a link: 1 is hard, 2 symbolic. */
export function tarInOrder(members: [name: string, contentOrTarget: string, link?: 1 | 2][]) {
  const blocks = members.flatMap(([name, text, link]) => {
    const content = Buffer.from(link ? '' : text);
    const header = Buffer.alloc(512);
    header.write(name);
    header.write(
      `0000644\x000000000\x000000000\0${content.length.toString(8).padStart(11, '0')}\x0000000000000\0`,
      100,
    );
    header.write(`        ${link ?? 0}${link ? text : ''}`, 148);
    header.write('ustar\x0000', 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return [header, content, Buffer.alloc(-content.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
