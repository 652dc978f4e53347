export interface Peeked {
  /** At least the bytes that were asked for, unless the source ends or fails before that. */
  readonly head: Buffer;
  /** Why the source failed within the head, if it did. */
  readonly failure?: unknown;
  /** Everything, with `head` as the first chunk. Leaving it early does not close the source: `close` does. */
  readonly all: AsyncIterable<Buffer>;
  close(): Promise<unknown>;
}

/** Looks at the first bytes without consuming them. A failure among them is thrown only after they have been read. */
export async function peek(source: AsyncIterable<Buffer>, bytes: number): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  let failure: unknown;
  try {
    for (let length = 0; length < bytes;) {
      const next = await iterator.next();
      if (next.done) break;
      first.push(next.value);
      length += next.value.length;
    }
  } catch (error) {
    failure = error;
  }
  const head = first.length === 1 ? first[0] : Buffer.concat(first);
  async function* all(): AsyncGenerator<Buffer> {
    if (head.length > 0) yield head;
    if (failure !== undefined) throw failure;
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
  }
  return { head, failure, all: all(), close: async () => iterator.return?.() };
}
