/** Reads one file of one format into a `History`. */
export interface Scanner {
  /** The chunk must not be written to afterwards: parts of it are kept. */
  write(chunk: Buffer): void;
  end(): void;
}

/**
 * Called for each place where a file is cut or broken, with words that follow "FILE, line N:".
 * The scanner then goes on with the next whole record.
 */
export type OnFault = (line: number, what: string) => void;
