/** What the input loop asks of a source such as DBLP or Wikipedia. */
import type { InputFile } from './files.js';
import type { DetectedFormat } from './formats.js';
import type { PlainFile } from './plain-file.js';

export interface FileContent extends DetectedFormat {
  readonly file: InputFile;
  /** Its first bytes, which `chunks` gives again. */
  readonly head: Buffer;
  /** Where compressed data is cut short, these just end; the loop then reports the cut. */
  readonly chunks: AsyncIterable<Buffer>;
  /** For some files, a quicker way to the same bytes. Use this or `chunks`. */
  readonly plain?: PlainFile;
  /** Once `chunks` have ended, whether that was at such a cut. */
  readonly wasCut: () => boolean;
}

export type FileOutcome =
  | { readonly is: 'whole' }
  /** `problem` is a sentence that names the file, without its full stop. `dropped` counts the broken records. */
  | { readonly is: 'broken' | 'cut'; readonly problem: string; readonly dropped?: number }
  /** It holds no record. `instead` describes it if it is of the source, but was fetched in place of the records. */
  | { readonly is: 'foreign'; readonly instead?: string };

export interface SourceReader {
  /** As in "holds no DBLP records". */
  readonly name: string;
  /** A sentence that says which files to give. */
  readonly advice: string;
  /** Takes in the file's whole records. Unless the load is partial, it may stop at the first fault. */
  read(content: FileContent): Promise<FileOutcome>;
}
