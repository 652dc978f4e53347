/** What may follow the end of an archive or a compressed file. Anything else there may be records that were not read. */

/** tar fills its last block with zeros, and some servers end every answer with a line break. */
export function isPadding(byte: number): boolean {
  return byte === 0 || byte === 0x0a || byte === 0x0d || byte === 0x20;
}

/** Passes chunks on to a decompressor, and notes where the padding starts. */
export class PaddedSource implements AsyncIterable<Buffer> {
  private readonly chunks: AsyncIterator<Buffer>;
  private size: number = 0;
  private dataEnd: number = 0;

  constructor(source: AsyncIterable<Buffer>) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for (let chunk; (chunk = await this.next());) yield chunk;
  }

  /** Reads what the decompressor left. */
  async measure(): Promise<{ dataBytes: number; paddingBytes: number }> {
    while (await this.next());
    return { dataBytes: this.dataEnd, paddingBytes: this.size - this.dataEnd };
  }

  private async next(): Promise<Buffer | undefined> {
    const { done, value } = await this.chunks.next();
    if (done) return undefined;
    const last = value.findLastIndex((byte) => !isPadding(byte));
    if (last >= 0) this.dataEnd = this.size + last + 1;
    this.size += value.length;
    return value;
  }
}
