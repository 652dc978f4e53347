/** Opens a file that holds a list or a table. Whether it is a workbook is detected from the content. */
import { open, readFile, stat } from 'node:fs/promises';
import { InputError } from '../../common/errors.js';
import { formatBytes } from '../../common/wording.js';
import { unreadable } from '../errors.js';
import { STANDARD_INPUT } from '../files.js';
import { readTextFile, type Decoder } from '../text-file.js';
import { linesOfText } from './delimited-text.js';
import type { WorkbookFormat } from './read-workbook.js';
import type { TableSheet } from './table.js';

/** Text comes as lines, since only the caller can tell a list with commas from a table: see delimited-text.ts. */
export type TableFile = { readonly lines: readonly string[] } | { readonly sheets: readonly TableSheet[] };

const LARGEST_WORKBOOK_BYTES = 100_000_000;
const ZIP_SIGNATURE = '504b0304';
const XLS_SIGNATURE = 'd0cf11e0';

export async function readTableFile(path: string, decode?: Decoder): Promise<TableFile> {
  const sheets = await readSheets(path);
  return sheets ? { sheets } : { lines: linesOfText(await readTextFile(path, decode), path) };
}

/** Nothing if the file is not a workbook. */
export async function readSheets(path: string): Promise<TableSheet[] | undefined> {
  const workbook = path === STANDARD_INPUT ? undefined : await workbookAt(path);
  if (!workbook) return undefined;
  const { readWorkbook } = await import('./read-workbook.js');
  return readWorkbook(workbook.bytes, workbook.format, path);
}

async function workbookAt(path: string): Promise<{ bytes: Buffer; format: WorkbookFormat } | undefined> {
  try {
    // A pipe can be read only once, so it is always taken for text.
    const stats = await stat(path);
    if (!stats.isFile()) return undefined;
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(4), 0, 4, 0).finally(() => file.close());
    const signature = buffer.toString('hex');
    if (signature !== ZIP_SIGNATURE && signature !== XLS_SIGNATURE) return undefined;
    if (stats.size > LARGEST_WORKBOOK_BYTES) {
      throw new InputError(
        `${path} holds over ${formatBytes(LARGEST_WORKBOOK_BYTES)}, too much for a list. Check that it is the file you meant.`,
      );
    }
    const bytes = await readFile(path);
    if (signature === XLS_SIGNATURE) return { bytes, format: 'xls' };
    if (bytes.includes('application/vnd.oasis.opendocument') || bytes.includes('META-INF/manifest.xml')) {
      return { bytes, format: 'ods' };
    }
    return bytes.includes('[Content_Types].xml') || bytes.includes('xl/worksheets/')
      ? { bytes, format: 'xlsx' }
      : undefined;
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(path, error);
  }
}
