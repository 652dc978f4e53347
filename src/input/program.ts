/** Decompression by a program that is installed on this machine. */
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { cutShort, damaged } from './errors.js';
import type { InputFile } from './files.js';
import { filtered } from './filter.js';

/** Nothing if the program is not installed. */
export async function startDecompressor(
  program: string,
  ...flags: string[]
): Promise<ChildProcessWithoutNullStreams | undefined> {
  const child = spawn(program, ['-d', '-c', ...flags], { env: { ...process.env, LC_ALL: 'C' } });
  return once(child, 'spawn').then(
    () => child,
    () => undefined,
  );
}

/** Returns what the program warned of. */
export async function* decompressedBy(
  child: ChildProcessWithoutNullStreams,
  source: AsyncIterable<Buffer>,
  file: InputFile,
): AsyncGenerator<Buffer, string> {
  let errorText = '';
  child.stderr.on('data', (text: Buffer) => (errorText += text.toString()));
  const closed = new Promise<number | null>((resolve) => child.on('close', resolve));
  try {
    yield* filtered(source, child.stdin, child.stdout);
    if ((await closed) === 0) return errorText;
    if (/unexpected|premature/i.test(errorText)) throw cutShort(file.name);
    throw damaged(file.name, errorText.trim().split('\n')[0] || `${child.spawnfile} was stopped`);
  } finally {
    child.kill();
  }
}
