const LINE_FEED_BYTE = 0x0a;
/** Far above any real line: a page holds 2 MB at most. What a line has beyond this is dropped, to bound the memory. */
const MAX_CARRIED = 1 << 26;

/** Cuts chunks into lines without copying any but those that cross a border. A line may still end in a CR. */
export class LineSplitter {
  private carried: Buffer[] = [];
  private carriedBytes: number = 0;

  constructor(private readonly onLine: (bytes: Buffer, start: number, end: number) => void) {}

  write(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED_BYTE); end >= 0; end = chunk.indexOf(LINE_FEED_BYTE, start)) {
      if (this.carriedBytes > 0) this.flush(chunk.subarray(0, end));
      else this.onLine(chunk, start, end);
      start = end + 1;
    }
    if (start === chunk.length || this.carriedBytes > MAX_CARRIED) return;
    this.carried.push(chunk.subarray(start));
    this.carriedBytes += chunk.length - start;
  }

  end(): void {
    if (this.carriedBytes > 0) this.flush(Buffer.alloc(0));
  }

  private flush(rest: Buffer): void {
    const line = Buffer.concat([...this.carried, rest]);
    this.carried = [];
    this.carriedBytes = 0;
    this.onLine(line, 0, line.length);
  }
}
