/** Reads the keys, names and other texts of one kind of node, and finds a node by its key. */
import { columnOf, keysOf, valueAt, type NodeTable, type TextColumn } from './graph.js';

export class NodeTexts {
  readonly keys: TextColumn;
  readonly names: TextColumn;
  /** By the id of a text: the row that has it as its key, or -1. */
  private rowOfKey?: Int32Array;

  constructor(readonly table: NodeTable) {
    this.keys = keysOf(table);
    this.names = columnOf(table, table.kind.name) as TextColumn;
  }

  key(row: number): string {
    return this.keys.pool.text(this.keys.ids[row]);
  }

  name(row: number): string {
    return this.names.pool.text(this.names.ids[row]);
  }

  /** A property that holds a text or a list of them, as a list. */
  texts(property: string, row: number): string[] {
    return [valueAt(columnOf(this.table, property), row) ?? []].flat() as string[];
  }

  isDisambiguation(row: number): boolean {
    return this.table.disambiguation?.[row] === 1;
  }

  /** -1 if there is none. */
  rowWithKey(key: string): number {
    const { pool, ids } = this.keys;
    if (this.rowOfKey === undefined) {
      this.rowOfKey = new Int32Array(pool.size).fill(-1);
      for (let row = 0; row < ids.length; row++) this.rowOfKey[ids[row]] = row;
    }
    return this.rowOfKey[pool.find(key)] ?? -1;
  }
}
