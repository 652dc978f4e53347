/**
 * A graph in memory, as every source hands it to the writers. Nodes are rows of typed columns, numbered from 0
 * within their kind. Links are produced on demand for one node at a time, because 47 million of them with their
 * lists of years would not fit. No text holds a line break or U+001F, and no key is empty.
 */
import type { NeighbourLists } from './neighbours.js';
import type { PaperIndex } from './paper-index.js';
import type { LinkKind, NodeKind, Schema } from './schema.js';
import type { StringPool } from './string-pool.js';

export interface Graph {
  readonly schema: Schema;
  /** In the order of `schema.nodes`. */
  readonly nodes: readonly NodeTable[];
  /** In the order of `schema.links`. */
  readonly links: readonly LinkTable[];
  /** Present if the links come from papers. The `lists` are of all years. They are large, so a ranking takes them away. */
  readonly papers?: { readonly index: PaperIndex; lists?: NeighbourLists };
  /** Frees what the columns keep on disk. */
  close?(): void;
}

export interface NodeTable {
  readonly kind: NodeKind;
  readonly size: number;
  /** In the order of `kind.properties`. */
  readonly columns: readonly NodeColumn[];
  /** 1 for each disambiguation page. These nodes get the label `kind.disambiguationLabel` too. */
  readonly disambiguation?: Uint8Array;
}

export type NodeColumn = TextColumn | TextListColumn | SpooledTextColumn | IntegerColumn | BooleanColumn;

export interface LinkTable {
  readonly kind: LinkKind;
  readonly size: number;
  /**
   * The links that one node owns, each target once. The result's arrays are reused by the next call.
   * Which end an undirected link starts at depends on the two keys alone, so that it is the same in every load.
   */
  from(source: number): Links;
  /** Present if other threads can produce the same links. */
  forThreads?(): ThreadLinks;
}

/** Another thread imports `module`, a `ThreadLinksModule`, and gives it `data`, whose large arrays are shared. */
export interface ThreadLinks {
  /** A file URL. */
  readonly module: string;
  readonly data: unknown;
}

export interface ThreadLinksModule {
  linkSource(data: unknown): LinkTable['from'];
}

export interface Links {
  readonly count: number;
  /** Only the first `count` entries are meaningful, here and in the columns. */
  readonly targets: Int32Array;
  /** In the order of `kind.properties`. */
  readonly columns: readonly LinkColumn[];
}

export type LinkColumn = IntegerColumn | FloatColumn | IntegerListColumn | ChoiceColumn;

export interface TextColumn {
  readonly type: 'text';
  readonly pool: StringPool;
  /** -1 where the property is absent. */
  readonly ids: Int32Array;
}

/** Row `i` holds `ids[offsets[i]..offsets[i + 1])`. */
export interface TextListColumn {
  readonly type: 'texts';
  readonly pool: StringPool;
  readonly offsets: Int32Array;
  readonly ids: Int32Array;
}

/** Texts that are too many for memory. Reading the rows in order is quickest. */
export interface SpooledTextColumn {
  readonly type: 'spooledText';
  /** Valid until another row of the table is read; empty where the property is absent. */
  bytesOf(row: number): TextBytes;
}

/** A text as UTF-8, in `bytes[start..end)`. */
export interface TextBytes {
  readonly bytes: Buffer;
  readonly start: number;
  readonly end: number;
}

/** 1 for true, and 0 for false. */
interface BooleanColumn {
  readonly type: 'boolean';
  readonly values: Uint8Array;
}

/** One of a few words of ASCII letters. */
interface ChoiceColumn {
  readonly type: 'choice';
  readonly choices: readonly string[];
  readonly values: Uint8Array;
}

/** Never negative, but for -1 where a node lacks the property. */
export interface IntegerColumn {
  readonly type: 'integer';
  readonly values: Int32Array;
}

export interface FloatColumn {
  readonly type: 'float';
  readonly values: Float64Array;
}

/** Row `i` holds `values[offsets[i]..offsets[i + 1])`: at least one, each from 0 to 32,767. */
export interface IntegerListColumn {
  readonly type: 'integers';
  readonly offsets: Int32Array;
  readonly values: Int32Array;
}

export type Value = string | number | boolean | string[] | number[] | null;

/** One cell as a plain value. */
export function valueAt(column: NodeColumn | LinkColumn, row: number): Value {
  switch (column.type) {
    case 'text':
      return column.ids[row] < 0 ? null : column.pool.text(column.ids[row]);
    case 'texts':
      return Array.from(column.ids.subarray(column.offsets[row], column.offsets[row + 1]), (id) =>
        column.pool.text(id),
      );
    case 'integers': {
      const list: number[] = [];
      for (let at = column.offsets[row]; at < column.offsets[row + 1]; at++) list.push(column.values[at]);
      return list;
    }
    case 'spooledText': {
      const { bytes, start, end } = column.bytesOf(row);
      return start === end ? null : bytes.toString('utf8', start, end);
    }
    case 'boolean':
      return column.values[row] === 1;
    case 'choice':
      return column.choices[column.values[row]];
    case 'integer':
      return column.values[row] < 0 ? null : column.values[row];
    case 'float':
      return column.values[row];
  }
}

export function columnOf(table: NodeTable, property: string): NodeColumn {
  return table.columns[table.kind.properties.indexOf(property)];
}

export function keysOf(table: NodeTable): TextColumn {
  return columnOf(table, table.kind.key) as TextColumn;
}

export function tableOf(graph: Graph, kind: NodeKind): NodeTable {
  return graph.nodes[graph.schema.nodes.indexOf(kind)];
}

/** The size of every table, by its kind's plural. */
export function countsOf(graph: Graph): Record<string, number> {
  return Object.fromEntries([...graph.nodes, ...graph.links].map((table) => [table.kind.plural, table.size]));
}
