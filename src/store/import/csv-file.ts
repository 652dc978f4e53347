import { closeSync, openSync, writeSync } from 'node:fs';
import type { Links, NodeTable, TextBytes, TextColumn, TextListColumn } from '../../graph/graph.js';
import type { ScoreColumn } from '../scores.js';
import { NUMBER_ROOM, putFloat, putInteger } from './digits.js';

/** U+001F occurs in no value, so it is a safe list separator. */
const LIST_SEPARATOR = 0x1f;
export const LIST_SEPARATOR_OPTION = '--array-delimiter=U+001F';

const CSV_COMMA = 0x2c;
const CSV_NEWLINE = 0x0a;
const CSV_QUOTE = 0x22;
const BUFFER = 1 << 20;

/** Writes the importer's CSV byte by byte. With 50 million rows, making a string of each would take minutes. */
export class CsvFile {
  private readonly descriptor: number;
  private view: DataView = new DataView(new ArrayBuffer(BUFFER));
  private used: number = 0;

  constructor(path: string, header: readonly string[]) {
    this.descriptor = openSync(path, 'w');
    this.ascii(`${header.join(',')}\n`);
  }

  /** A row for each link: its two ends, then its properties. */
  links(source: number, firstTarget: number, { count, targets, columns }: Links): void {
    let numbers = 2 * count;
    for (const column of columns) numbers += column.type === 'integers' ? column.offsets[count] : count;
    const view = this.makeRoom(numbers * NUMBER_ROOM);
    let at = this.used;
    for (let link = 0; link < count; link++) {
      at = putInteger(view, at, source);
      view.setUint8(at++, CSV_COMMA);
      at = putInteger(view, at, firstTarget + targets[link]);
      for (let index = 0; index < columns.length; index++) {
        const column = columns[index];
        view.setUint8(at++, CSV_COMMA);
        if (column.type === 'integers') at = putList(view, at, column.values, column.offsets, link);
        else if (column.type === 'integer') at = putInteger(view, at, column.values[link]);
        else if (column.type === 'choice') at = putAscii(view, at, column.choices[column.values[link]]);
        else at = putFloat(view, at, column.values[link]);
      }
      view.setUint8(at++, CSV_NEWLINE);
    }
    this.used = at;
  }

  /** A row for one node: its id, its properties, its scores, its digest, and its second label if it has one. */
  node(
    id: number,
    { columns, disambiguation, kind }: NodeTable,
    scores: readonly ScoreColumn[],
    row: number,
    digest: number,
  ): void {
    this.integer(id);
    for (const column of columns) {
      this.byte(CSV_COMMA);
      if (column.type === 'integer') this.integer(column.values[row]);
      else if (column.type === 'boolean') this.ascii(column.values[row] ? 'true' : 'false');
      else if (column.type === 'spooledText') this.spooledText(column.bytesOf(row));
      else if (column.type === 'texts') this.texts(column, column.offsets[row], column.offsets[row + 1]);
      else if (column.ids[row] >= 0) this.texts(column, row, row + 1);
    }
    for (const { values, present } of scores) {
      this.byte(CSV_COMMA);
      if (present[row] >= 0) this.used = putFloat(this.makeRoom(NUMBER_ROOM), this.used, values[row]);
    }
    this.ascii(`,${digest},${disambiguation?.[row] ? kind.disambiguationLabel : ''}\n`);
  }

  /** Writes what is buffered. */
  flush(): void {
    for (let written = 0; written < this.used;) {
      written += writeSync(this.descriptor, this.view, written, this.used - written);
    }
    this.used = 0;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private texts({ pool, ids }: TextColumn | TextListColumn, from: number, to: number): void {
    this.byte(CSV_QUOTE);
    for (let entry = from; entry < to; entry++) {
      if (entry > from) this.byte(LIST_SEPARATOR);
      this.escaped(pool.bytes, pool.start(ids[entry]), pool.end(ids[entry]));
    }
    this.byte(CSV_QUOTE);
  }

  private spooledText({ bytes, start, end }: TextBytes): void {
    if (start === end) return;
    this.byte(CSV_QUOTE);
    this.escaped(bytes, start, end);
    this.byte(CSV_QUOTE);
  }

  private escaped(bytes: Buffer, start: number, end: number): void {
    const view = this.makeRoom(2 * (end - start));
    let at = this.used;
    for (let read = start; read < end; read++) {
      if (bytes[read] === CSV_QUOTE) view.setUint8(at++, CSV_QUOTE);
      view.setUint8(at++, bytes[read]);
    }
    this.used = at;
  }

  private byte(value: number): void {
    this.makeRoom(1).setUint8(this.used++, value);
  }

  /** Writes nothing for an absent value. */
  private integer(value: number): void {
    if (value < 0) return;
    this.used = putInteger(this.makeRoom(NUMBER_ROOM), this.used, value);
  }

  private ascii(text: string): void {
    this.used = putAscii(this.makeRoom(text.length), this.used, text);
  }

  private makeRoom(bytes: number): DataView {
    if (this.used + bytes > this.view.byteLength) {
      this.flush();
      if (bytes > this.view.byteLength) this.view = new DataView(new ArrayBuffer(bytes));
    }
    return this.view;
  }
}

function putAscii(view: DataView, at: number, text: string): number {
  for (let read = 0; read < text.length; read++) view.setUint8(at++, text.charCodeAt(read));
  return at;
}

function putList(view: DataView, at: number, values: Int32Array, offsets: Int32Array, row: number): number {
  at = putInteger(view, at, values[offsets[row]]);
  for (let entry = offsets[row] + 1; entry < offsets[row + 1]; entry++) {
    view.setUint8(at, LIST_SEPARATOR);
    at = putInteger(view, at + 1, values[entry]);
  }
  return at;
}
