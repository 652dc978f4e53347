/**
 * Runs 7-Zip, compiled to WebAssembly, on one archive. 7-Zip sees only a file system in memory, in which its input
 * and the files that it extracts are redirected to the owner of this thread. So no member's name can reach the disk.
 */
import { fstatSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../common/errors.js';
import { isPadding } from '../padding.js';
import { SevenZipCounter, type SevenZipEvent, type SevenZipJob } from './protocol.js';

const OUTPUT_CHUNK = 1 << 20;
const MAX_UNTAKEN_CHUNKS = 8;
const TAR_BLOCK = 512;
const ARCHIVE_PATH = '/archive';
const OUTPUT_FOLDER = '/out/';
/** What 7-Zip calls a member that was compressed from a pipe, as Wikipedia's are. */
const UNNAMED_MEMBER = '/out/archive~';

/** The part of Emscripten's file system that is used here; the package's own types leave it out. */
type HeapTransfer = (stream: unknown, heap: Int8Array, offset: number, length: number, position: number) => number;
interface VirtualStream {
  readonly path: string;
  readonly isWrite: boolean;
  stream_ops: { read?: HeapTransfer; write?: HeapTransfer };
}
interface SevenZipProgram {
  callMain(words: string[]): number;
  readonly FS: {
    create(path: string): { usedBytes: number };
    getStream(descriptor: number): VirtualStream;
    open(...given: unknown[]): VirtualStream;
    symlink(target: string, path: string): unknown;
  };
}

const { type, descriptor, input, counters } = workerData as SevenZipJob;
let bytesRead = 0;

function postToOwner(event: SevenZipEvent, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(event, transfer);
}

function waitForCount(counter: number, least: number): void {
  for (let now; (now = Atomics.load(counters, counter)) < least;) Atomics.wait(counters, counter, now);
}

let unread: Uint8Array | null = new Uint8Array(0);
let chunksReceived = 0;

/** Nothing at the end of the input. */
function takeFromOwner(length: number): Uint8Array | undefined {
  while (unread?.length === 0) {
    // This asks for the chunk after the next, so that one is ready while the owner works.
    postToOwner({ is: 'needsInput' });
    waitForCount(SevenZipCounter.CHUNKS_SENT, ++chunksReceived);
    unread = receiveMessageOnPort(input)?.message as Uint8Array | null;
  }
  if (!unread) return undefined;
  const piece = unread.subarray(0, length);
  unread = unread.subarray(piece.length);
  return piece;
}

/** How much padding 7-Zip has read since the last other byte. */
let paddingRead = 0;

const readFromOwner: HeapTransfer = (_, heap, offset, length) => {
  const piece = takeFromOwner(length);
  if (!piece) return 0;
  new Uint8Array(heap.buffer).set(piece, offset);
  const last = piece.findLastIndex((byte) => !isPadding(byte));
  paddingRead = last < 0 ? paddingRead + piece.length : piece.length - last - 1;
  return piece.length;
};

/** How many bytes 7-Zip found after the end of a zip or 7z archive. */
let tailBytes = 0;

/** 7-Zip takes a damaged tar header for the end of the archive, and reads only the first of two joined archives. */
function hasUnreadData(): boolean {
  if (type === 'tar' && paddingRead < TAR_BLOCK) return true;
  const takeFromTail = (length: number): Uint8Array | undefined => {
    if (tailBytes === 0) return undefined;
    const piece = new Uint8Array(Math.min(length, tailBytes));
    readSync(descriptor!, piece, 0, piece.length, fstatSync(descriptor!).size - tailBytes);
    tailBytes -= piece.length;
    return piece;
  };
  const take = descriptor === undefined ? takeFromOwner : takeFromTail;
  for (let piece; (piece = take(OUTPUT_CHUNK));) if (!piece.every(isPadding)) return true;
  return false;
}

let output = new Uint8Array(OUTPUT_CHUNK);
let outputLength = 0;
let chunksPosted = 0;

/** A member is announced with its first bytes or at its end, since until then it may turn out to be a link. */
let unannounced: string | undefined;

function flushOutput(): void {
  if (unannounced !== undefined) postToOwner({ is: 'member', name: unannounced });
  unannounced = undefined;
  if (outputLength === 0) return;
  waitForCount(SevenZipCounter.CHUNKS_TAKEN, ++chunksPosted - MAX_UNTAKEN_CHUNKS);
  const bytes = outputLength === OUTPUT_CHUNK ? output : output.slice(0, outputLength);
  if (bytes === output) output = new Uint8Array(OUTPUT_CHUNK);
  postToOwner({ is: 'data', bytes, bytesRead }, [bytes.buffer]);
  outputLength = 0;
}

const writeToOwner: HeapTransfer = (_, heap, offset, length) => {
  for (let done = 0; done < length;) {
    const piece = new Uint8Array(heap.buffer, offset + done, Math.min(length - done, OUTPUT_CHUNK - outputLength));
    output.set(piece, outputLength);
    done += piece.length;
    if ((outputLength += piece.length) === OUTPUT_CHUNK) flushOutput();
  }
  return length;
};

function redirectFiles({ FS }: SevenZipProgram): void {
  const redirect = (stream: VirtualStream, operations: VirtualStream['stream_ops']): void => {
    stream.stream_ops = { ...stream.stream_ops, ...operations };
  };
  if (descriptor === undefined) {
    redirect(FS.getStream(0), { read: readFromOwner });
    postToOwner({ is: 'needsInput' });
  } else FS.create(ARCHIVE_PATH).usedBytes = fstatSync(descriptor).size;
  if (type === 'xz' || type === 'zstd') redirect(FS.getStream(1), { write: writeToOwner });

  // A link has no content of its own. An empty file takes its place, so that no later member is written through it.
  FS.symlink = (_, path) => {
    if (path === `${OUTPUT_FOLDER}${unannounced}`) unannounced = undefined;
    return FS.create(path);
  };
  const open = FS.open.bind(FS);
  FS.open = (...given) => {
    const stream = open(...given);
    if (stream.path === ARCHIVE_PATH && descriptor !== undefined) {
      redirect(stream, {
        read(_, heap, offset, length, position) {
          const count = readSync(descriptor, heap, offset, length, position);
          bytesRead += count;
          return count;
        },
      });
    } else if (stream.isWrite && stream.path.startsWith(OUTPUT_FOLDER)) {
      // After a fault, what 7-Zip delivers cannot be trusted.
      if (errorLines.length > 0) endRun();
      flushOutput();
      unannounced = stream.path === UNNAMED_MEMBER ? '' : stream.path.slice(OUTPUT_FOLDER.length);
      redirect(stream, { write: writeToOwner });
    }
    return stream;
  };
}

const errorLines: string[] = [];

/** 7-Zip counts a hard link, or one that leads out of the archive, as an error. Links are skipped here anyway. */
const REFUSED_LINK = /^ERROR: (Dangerous (symbolic )?link|Cannot create hard link|Cannot set file attribute)/;
let hasRefusedLink = false;

function endRun(): never {
  flushOutput();
  postToOwner({ is: 'end', errorText: errorLines.join('\n') });
  process.exit();
}

const loadSevenZip = createRequire(import.meta.url)('7z-wasm') as (settings: object) => Promise<SevenZipProgram>;
const sevenZip = await loadSevenZip({
  stdin: () => null,
  print(line: string) {
    tailBytes ||= Number(/^Tail Size = (\d+)$/.exec(line)?.[1] ?? 0);
  },
  printErr(line: string) {
    if (REFUSED_LINK.test(line)) {
      hasRefusedLink = true;
      // A link in a zip archive has been opened as a file by now.
      if (type === 'zip') unannounced = undefined;
    } else if (line.trim()) errorLines.push(line.trim());
  },
});
redirectFiles(sevenZip);
try {
  const status = sevenZip.callMain([
    ...['x', `-t${type}`, '-y', '-bsp0'],
    // With a password given, an encrypted archive fails rather than asks.
    '-pnone',
    type === 'xz' || type === 'zstd' ? '-so' : `-o${OUTPUT_FOLDER}`,
    descriptor === undefined ? '-si' : ARCHIVE_PATH,
  ]);
  if (status !== 0 && !hasRefusedLink) errorLines.push(`7-Zip ended with status ${status}`);
  if (errorLines.length === 0 && hasUnreadData()) errorLines.push('There are data after the end');
} catch (error) {
  errorLines.push(`7-Zip failed: ${messageOf(error)}`);
}
endRun();
