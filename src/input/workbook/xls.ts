/** The workbooks of Excel 97 to 2003. The library reads their values, but neither what is hidden nor how much is to come. */
import { readFile, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { readXls as readValues } from 'hucre/xlsx';
import { LIST_LIMITS, SizeCheck } from '../table/limits.js';
import type { OpenSheet } from './sheet-sink.js';

/** The types of record, from Microsoft's specification [MS-XLS]. */
const RECORD = { end: 0x0a, sheet: 0x85, row: 0x208, numbers: 0xbd };
const CELL_RECORDS = [0x06, 0xfd, 0x203, 0x204, 0x205, 0x27e, RECORD.numbers];
const HIDDEN_ROW = 0x20;

/** hucre does not export its reader of this container, so its version is pinned. The package cfb hangs on damaged files. */
async function streamsIn(bytes: Buffer): Promise<Map<string, Uint8Array>> {
  const module = new URL('xlsx/crypto/cfb.mjs', pathToFileURL(createRequire(import.meta.url).resolve('hucre')));
  const { readCfb } = (await import(module.href)) as { readCfb(bytes: Buffer): Map<string, Uint8Array> };
  return readCfb(bytes);
}

function* recordsFrom(stream: Buffer, start: number): Generator<{ type: number; at: number; end: number }> {
  for (let at = start + 4, type; at <= stream.length && (type = stream.readUInt16LE(at - 4)) !== RECORD.end;) {
    const end = at + stream.readUInt16LE(at - 2);
    yield { type, at, end };
    at = end + 4;
  }
}

/** Checks the size of the sheet that starts at `start`, and returns its hidden lines. */
function scanSheet(stream: Buffer, start: number, size: SizeCheck): Set<number> {
  const hidden = new Set<number>();
  const widths = new Map<number, number>();
  for (const { type, at, end } of recordsFrom(stream, start)) {
    if (type === RECORD.row && stream[at + 12] & HIDDEN_ROW) hidden.add(stream.readUInt16LE(at) + 1);
    if (!CELL_RECORDS.includes(type)) continue;
    const row = stream.readUInt16LE(at);
    const [before, width] = [widths.get(row) ?? 0, stream.readUInt16LE(type === RECORD.numbers ? end - 2 : at + 2) + 1];
    if (before === 0) size.add('rows');
    size.add('cells', Math.max(0, width - before));
    widths.set(row, Math.max(before, width));
  }
  return hidden;
}

export async function readXls(size: SizeCheck, openSheet: OpenSheet, given?: Buffer): Promise<void> {
  // It is read whole, so it has the limits of a list, whatever it holds.
  const ahead = new SizeCheck(size.path, { ...LIST_LIMITS, purpose: 'an .xls file' });
  ahead.check('textBytes', given?.length ?? (await stat(size.path)).size);
  const bytes = given ?? (await readFile(size.path));
  const content = (await streamsIn(bytes)).get('Workbook');
  if (!content) throw new Error('it has a password, or is not of Excel 97 or later');
  const stream = Buffer.from(content.buffer, content.byteOffset, content.length);
  const scanned: { hidden: boolean; hiddenLines: Set<number> }[] = [];
  for (const { type, at } of recordsFrom(stream, 0)) {
    if (type !== RECORD.sheet) continue;
    ahead.add('sheets');
    scanned.push({
      hidden: (stream[at + 4] & 3) !== 0,
      hiddenLines: scanSheet(stream, stream.readUInt32LE(at), ahead),
    });
  }
  for (const [at, { name, rows, merges = [] }] of (await readValues(bytes)).sheets.entries()) {
    const { hidden, hiddenLines } = scanned[at];
    const sink = openSheet(name, hidden);
    rows.forEach((values, row) => {
      const cells = values.flatMap((value, column) => (value === null || value === '' ? [] : { column, value }));
      if (cells.length > 0) sink.row(row + 1, cells, hiddenLines.has(row + 1));
    });
    for (const { startRow, startCol, endRow } of merges) sink.merge?.(startRow + 1, startCol, endRow + 1);
  }
}
