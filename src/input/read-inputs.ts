/** The one input loop: list the files, unpack each, detect its format, hand it to the source, and judge the outcome. */
import { basename, resolve } from 'node:path';
import { inStep, type Reporter } from '../common/reporter.js';
import { counted } from '../common/wording.js';
import { isLargeFile, LaterChecksums, startChecksum } from './checksum.js';
import { CutShortError, UnsupportedFileError } from './errors.js';
import { FilePolicy, isNotes } from './file-policy.js';
import { listInputs, STANDARD_INPUT, totalSize, type InputFile } from './files.js';
import { detectFormat, FORMAT_HEAD_BYTES } from './formats.js';
import { peek } from './peek.js';
import { PlainFile } from './plain-file.js';
import type { FileContent, FileOutcome, SourceReader } from './source-reader.js';
import { StoredBytes } from './stored-bytes.js';
import { unpack, type Unpacked } from './unpack.js';

/** A file that records were read from, as it is stored: an archive is one file. */
export interface FileFingerprint {
  /** Absolute, or `-` for standard input. */
  readonly path: string;
  /** In bytes. */
  readonly size: number;
  /** When it was last changed, in ISO 8601. A pipe has no such time. */
  readonly modified?: string;
  /** Absent if no checksums were asked for, or if the file changed before it could be hashed. */
  readonly md5?: string;
  /** Set by the source where the file holds only a selection of records, such as a `person page`. */
  readonly excerpt?: string;
}

export interface InputsRead {
  /** In the order in which the files were read; strays have none. Ask late: large files are hashed meanwhile. */
  fingerprints(): Promise<readonly FileFingerprint[]>;
  /** Whether any part of the input was left out, which only the option `partial` allows. */
  readonly partial: boolean;
}

export async function readInputs(
  paths: readonly string[],
  source: SourceReader,
  options: { readonly partial?: boolean; readonly checksums?: boolean },
  reporter: Reporter,
): Promise<InputsRead> {
  const inputs = await listInputs(paths);
  const onlyInput = inputs.length === 1 ? inputs[0].name : undefined;
  const policy = new FilePolicy(source, options.partial ?? false, onlyInput, reporter);
  const { checksums = true } = options;
  const read: { file: InputFile; fingerprint: FileFingerprint }[] = [];
  await inStep(
    reporter,
    `Reading ${onlyInput === undefined ? counted(inputs.length, 'file') : basename(onlyInput)}`,
    async (step) => {
      let done = 0;
      for (const file of inputs) {
        const onProgress = (bytes: number): void => step.update(done + Math.min(bytes, file.size ?? bytes));
        const fingerprint = await readStoredFile(file, source, policy, onProgress, checksums);
        if (fingerprint) read.push({ file, fingerprint });
        step.update((done += fingerprint?.size ?? file.size ?? 0));
      }
    },
    { total: totalSize(inputs), unit: 'bytes' },
  );
  policy.conclude();
  const unhashed = checksums ? read.filter(({ fingerprint }) => fingerprint.md5 === undefined) : [];
  const later = new LaterChecksums(unhashed.map(({ file }) => file));
  const fingerprints = async (): Promise<FileFingerprint[]> => {
    const md5s = await later.digests();
    return read.map(({ file, fingerprint }) => ({ ...fingerprint, md5: fingerprint.md5 ?? md5s.get(file) }));
  };
  return { fingerprints, partial: policy.incomplete };
}

/** Resolves to nothing if the source took nothing from the file. */
async function readStoredFile(
  file: InputFile,
  source: SourceReader,
  policy: FilePolicy,
  onProgress: (bytes: number) => void,
  withChecksum: boolean,
): Promise<FileFingerprint | undefined> {
  const checksum = withChecksum ? startChecksum(file) : undefined;
  const stored = new StoredBytes(file, onProgress, checksum);
  // Only a large file may be read past `stored`, since that feeds no checksum then.
  const plain = isLargeFile(file) ? new PlainFile(file, onProgress) : undefined;
  const readBefore = policy.filesRead;
  try {
    for await (const unpacked of unpack(stored))
      await readUnpacked(unpacked, unpacked.isVerbatim ? plain : undefined, source, policy);
    if (policy.filesRead === readBefore) return undefined;
    if (checksum || file.size === undefined) await stored.readToEnd();
    const path = file.path === STANDARD_INPUT ? file.path : resolve(file.path);
    const size = checksum ? stored.bytesRead : (file.size ?? stored.bytesRead);
    return { path, size, modified: file.modified?.toISOString(), md5: await checksum?.digest() };
  } finally {
    stored.close();
    await plain?.close();
    await checksum?.close();
  }
}

async function readUnpacked(
  { file, chunks }: Unpacked,
  plain: PlainFile | undefined,
  source: SourceReader,
  policy: FilePolicy,
): Promise<void> {
  const { head, all, failure } = await peek(chunks, FORMAT_HEAD_BYTES);
  if (failure instanceof UnsupportedFileError) return policy.unusable(file.name, failure.message);
  if (failure !== undefined && !(failure instanceof CutShortError)) throw failure;
  let cut = failure !== undefined;
  async function* untilCut(): AsyncGenerator<Buffer> {
    try {
      yield* all;
    } catch (error) {
      if (!(error instanceof CutShortError)) throw error;
      cut = true;
    }
  }
  const content: FileContent = { file, head, chunks: untilCut(), plain, wasCut: () => cut, ...detectFormat(head) };
  const outcome: FileOutcome = isNotes(content) ? { is: 'foreign' } : await source.read(content);
  policy.judge(content, outcome);
}
