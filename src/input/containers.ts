/** Detects compression and archives from a file's first bytes, since names such as `.gz` and `.xml` are often wrong. */
import { shellWord } from '../common/wording.js';
import { UnsupportedFileError } from './errors.js';
import type { InputFile } from './files.js';

/** Enough for every signature below. */
export const SIGNATURE_BYTES: number = 512;

export type Compression = 'gzip' | 'bzip2' | 'xz' | 'zstd';
export type ArchiveType = 'zip' | '7z' | 'tar';

const COMPRESSIONS: readonly (readonly [Compression, RegExp])[] = [
  ['gzip', /^\x1f\x8b/], // eslint-disable-line no-control-regex
  ['bzip2', /^BZh[1-9](1AY&SY|.rE8P)/s],
  ['xz', /^\xfd7zXZ\0/],
  // The parallel compressor pzstd starts with a skippable frame of four bytes.
  ['zstd', /^(P\*M.{9})?\x28\xb5\x2f\xfd/s],
];

const ARCHIVES: readonly (readonly [ArchiveType, RegExp])[] = [
  ['zip', /^PK(\x03\x04|\x05\x06|\x07\x08)/], // eslint-disable-line no-control-regex
  ['7z', /^7z\xbc\xaf\x27/],
  ['tar', /^.{257}ustar( {2})?\0/s],
];

/** Workbooks, text documents and programs are zip archives of XML files, none of which is an input. */
const ZIPPED_DOCUMENT_NAME = /\.(xls[xmb]|doc[xm]|pptx|od[stp]|epub|numbers|pages|jar|whl)$/i;
const ZIPPED_DOCUMENT_START = /^PK.{28}(\[Content_Types]\.xml|_rels\/|docProps\/|xl\/|mimetypeapplication)/s;

interface UnsupportedContainer {
  readonly kind: string;
  readonly signature: string;
  /** Writes its content to standard output. */
  readonly command: string;
}

const UNSUPPORTED_CONTAINERS: readonly UnsupportedContainer[] = [
  { kind: 'an LZ4 file', signature: '\x04\x22\x4d\x18', command: 'lz4 -dc' },
  { kind: 'an lzip file', signature: 'LZIP\x01', command: 'lzip -dc' },
  { kind: 'an LZMA file', signature: '\x5d\0\0', command: 'xz -dc' },
  { kind: 'a file made by compress', signature: '\x1f\x9d', command: 'gzip -dc' },
  { kind: 'a RAR archive', signature: 'Rar!\x1a\x07', command: 'unrar p -inul' },
  { kind: 'UTF-32 text', signature: '\xff\xfe\0\0', command: 'iconv -f UTF-32 -t UTF-8' },
  { kind: 'UTF-32 text', signature: '\0\0\xfe\xff', command: 'iconv -f UTF-32 -t UTF-8' },
];

const signatureOf = (head: Buffer): string => head.toString('latin1', 0, SIGNATURE_BYTES);

export function compressionOf(head: Buffer): Compression | undefined {
  const signature = signatureOf(head);
  return COMPRESSIONS.find(([, pattern]) => pattern.test(signature))?.[0];
}

export function archiveTypeOf(head: Buffer, name: string): ArchiveType | undefined {
  const signature = signatureOf(head);
  const type = ARCHIVES.find(([, pattern]) => pattern.test(signature))?.[0];
  return type === 'zip' && (ZIPPED_DOCUMENT_NAME.test(name) || ZIPPED_DOCUMENT_START.test(signature))
    ? undefined
    : type;
}

export function unsupportedContainer(head: Buffer, file: InputFile): UnsupportedFileError | undefined {
  const container = UNSUPPORTED_CONTAINERS.find(({ signature }) => signatureOf(head).startsWith(signature));
  if (!container) return undefined;
  const path = file.path === file.name ? shellWord(file.path) : 'FILE';
  return new UnsupportedFileError(
    `${file.name} seems to be ${container.kind}, which is not read directly. ` +
      `Unpack it, or give - as the input and pipe it in (${container.command} ${path} | dblp ...).`,
  );
}
