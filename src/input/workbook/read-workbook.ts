/** Walks the sheets of an Excel (.xlsx, .xls, XML) or OpenDocument (.ods) workbook, detected from the content. */
import { open, stat } from 'node:fs/promises';
import { DblpError, InputError } from '../../common/errors.js';
import { tidy } from '../../common/tidy.js';
import { utf16Of, withoutMojibake } from '../encoding.js';
import { unreadable } from '../errors.js';
import { STANDARD_INPUT } from '../files.js';
import type { SizeCheck } from '../table/limits.js';
import type { OpenSheet, StoredCell } from './sheet-sink.js';

const ZIP_SIGNATURE = '504b0304';
const XLS_SIGNATURE = 'd0cf11e0';
const XML_WORKBOOK = /^\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?Workbook\s[^>]*office:spreadsheet/;
const HEAD_BYTES = 4096;

/** Resolves to false if the file is no workbook. Every row is counted before it is handed over. With `content`, no file is opened. */
export async function readWorkbook(size: SizeCheck, openSheet: OpenSheet, content?: Buffer): Promise<boolean> {
  const head = content?.subarray(0, HEAD_BYTES) ?? (await headOf(size.path));
  const signature = head.toString('hex', 0, 4);
  const isXml = XML_WORKBOOK.test(new TextDecoder(utf16Of(head)).decode(head));
  if (signature !== ZIP_SIGNATURE && signature !== XLS_SIGNATURE && !isXml) return false;
  try {
    if (signature === ZIP_SIGNATURE) return await readZipped(size, counting(size, openSheet), content);
    const read = isXml ? (await import('./excel-xml.js')).readExcelXml : (await import('./xls.js')).readXls;
    await read(size, counting(size, openSheet), content);
    return true;
  } catch (error) {
    if (error instanceof DblpError) throw error;
    throw new InputError(
      `${size.path} cannot be read as a workbook: it is damaged, has a password, or is another kind of file. ` +
        'Open it in a spreadsheet program, and save it as .xlsx or CSV, without a password.',
      { cause: error },
    );
  }
}

async function headOf(path: string): Promise<Buffer> {
  try {
    // A pipe can be read only once, so it is always taken for text.
    if (path === STANDARD_INPUT || !(await stat(path)).isFile()) return Buffer.alloc(0);
    const file = await open(path);
    const { buffer, bytesRead } = await file
      .read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
      .finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  } catch (error) {
    throw unreadable(path, error);
  }
}

async function readZipped(size: SizeCheck, openSheet: OpenSheet, content?: Buffer): Promise<boolean> {
  const parts = await (await import('./parts.js')).WorkbookParts.open(size, content);
  try {
    if (parts.has('META-INF/manifest.xml') || (parts.has('mimetype') && parts.has('content.xml')))
      await (await import('./ods.js')).readOds(parts, size, openSheet);
    else if (parts.has('[Content_Types].xml') || parts.has('xl/workbook.xml'))
      await (await import('./xlsx.js')).readXlsx(parts, size, openSheet);
    else return false;
    return true;
  } finally {
    parts.close();
  }
}

function counting(size: SizeCheck, openSheet: OpenSheet): OpenSheet {
  return (name, hidden) => {
    size.addText(name);
    const sink = openSheet(tidy(name), hidden);
    const row = sink.row.bind(sink);
    sink.row = (line, cells, isHidden) => {
      size.addRow(
        cells.reduce((width, { column }) => Math.max(width, column + 1), cells.length),
        line,
      );
      for (const { value, link, formula } of cells) {
        if (typeof value === 'string') size.addText(value, line);
        if (link ?? formula) size.addText(`${link ?? ''}${formula ?? ''}`, line);
      }
      row(line, cells, isHidden);
    };
    return sink;
  };
}

export function textOfValue(value: StoredCell['value']): string {
  if (typeof value === 'string') return tidy(withoutMojibake(value));
  if (!(value instanceof Date)) return String(value ?? '');
  return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace('T00:00:00.000Z', '');
}
