import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';

const hash = createHash('md5');

/** Nothing for a file that can no longer be read, which does not spoil the graph that came from it. */
function hashFile(path: string): string | undefined {
  const [ofFile, chunk] = [createHash('md5'), Buffer.allocUnsafeSlow(1 << 18)];
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let length; (length = readSync(file, chunk)) > 0;) ofFile.update(chunk.subarray(0, length));
    return ofFile.digest('hex');
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Answers a list of paths with their checksums, each chunk with an empty text, and `null` with the chunks' checksum. */
parentPort?.on('message', (message: string[] | Uint8Array | null) => {
  if (Array.isArray(message)) return parentPort?.postMessage(message.map(hashFile));
  if (message) hash.update(message);
  parentPort?.postMessage(message ? '' : hash.digest('hex'));
});
