import { ElementRow, RecordRow, type Batch } from '../batch.js';
import type { DetailName } from '../fields.js';

/** Follows a block's content, so that no loop needs to test for the end: a `<` that starts no tag, then zeros. */
const TERMINATOR = Buffer.from('<'.padEnd(64, '\0'));

/** A piece of the input, cut anywhere, with room for the records found in it. All threads share its memory. */
export interface Block extends Batch {
  readonly bytes: Buffer;
  length: number;
  readonly wantedDetails: readonly DetailName[];
}

/** The room for records is ample for real data; whatever does not fit is left to sax. */
export function newBlock(capacity: number, wantedDetails: readonly DetailName[]): Block {
  const bytes = (count: number): Buffer => Buffer.from(new SharedArrayBuffer(count));
  const rows = (count: number, size: number): Int32Array =>
    new Int32Array(new SharedArrayBuffer(4 * size * Math.ceil(count)));
  return {
    bytes: bytes(capacity + TERMINATOR.length),
    length: 0,
    records: rows(capacity / 48, RecordRow.SIZE),
    mentions: rows(capacity / 20, ElementRow.SIZE),
    details: rows(wantedDetails.length > 0 ? capacity / 24 : 0, ElementRow.SIZE),
    texts: bytes(capacity + 4),
    wantedDetails,
  };
}

export function addTerminator(block: Block): void {
  block.bytes.set(TERMINATOR, block.length);
}

/** A block as it arrives in another thread, where its Buffers have become plain arrays. */
export function withBuffers(block: Block): Block {
  return { ...block, bytes: Buffer.from(block.bytes.buffer), texts: Buffer.from(block.texts.buffer) };
}
