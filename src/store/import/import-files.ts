/**
 * The graph as input for Neo4j's bulk importer: CSV files for each kind, with nodes numbered across kinds.
 * The importer reads Parquet too, but takes half as long again for it, and needs five more jars.
 */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { inStep, type Reporter, type Step } from '../../common/reporter.js';
import type { Graph, LinkColumn, LinkTable, NodeColumn, NodeTable } from '../../graph/graph.js';
import { isOptionalKind } from '../../graph/schema-variants.js';
import { ownerOf, targetOf, type NodeKind } from '../../graph/schema.js';
import { DIGEST, Digests } from '../digest.js';
import { columnsOfTable, type ScoreColumn } from '../scores.js';
import { CsvFile, LIST_SEPARATOR_OPTION } from './csv-file.js';
import { LinkFiles, type LinkFile, type LinkFileWriter, type WrittenSlice } from './link-files.js';
import { LinkThread } from './link-thread.js';

const IMPORT_TYPES: Record<(NodeColumn | LinkColumn)['type'], string> = {
  text: 'string',
  spooledText: 'string',
  choice: 'string',
  texts: 'string[]',
  boolean: 'boolean',
  integer: 'long',
  // Cypher sees the same lists of integers, and the importer packs short ones faster.
  integers: 'short[]',
  float: 'double',
};

export function sizeOf(graph: Graph): { nodes: number; relationships: number } {
  const total = (tables: readonly { size: number }[]): number => tables.reduce((sum, { size }) => sum + size, 0);
  return { nodes: total(graph.nodes), relationships: total(graph.links) };
}

/** Disk space for the import files, the store and its indexes, with some to spare. A publication has long texts. */
export function diskNeeded(graph: Graph, scores: readonly ScoreColumn[] = []): number {
  const links = graph.links.reduce((sum, { size, kind }) => sum + size * (kind.properties.length > 0 ? 170 : 60), 0);
  const nodes = graph.nodes.reduce(
    (sum, { size, kind }) => sum + size * (isOptionalKind(graph.schema, kind) ? 1000 : 500),
    0,
  );
  return nodes + links + scores.reduce((sum, { values }) => sum + values.length * 50, 0);
}

/** A thread takes about as long to start and warm up as it needs for this many links. */
const LINKS_FOR_A_THREAD = 1_000_000;
/** With more, the one thread that writes the nodes could not keep up. */
const MOST_LINK_THREADS = 3;
const NODES_IN_A_SLICE = 8192;

/** Writes the files into `folder`, and returns the importer's arguments for them. */
export async function writeImportFiles(
  graph: Graph,
  folder: string,
  reporter: Reporter,
  { scores = [], threads = threadsFor(graph) }: { scores?: readonly ScoreColumn[]; threads?: number } = {},
): Promise<string[]> {
  const { nodes, relationships } = sizeOf(graph);
  const job: FileJob = { graph, scores, folder, digests: new Digests(graph), fileArguments: [] };
  let rows = 0;
  const writeAll = async (step: Step): Promise<void> => {
    for (const table of graph.nodes) {
      const writers = linkWriters(job, table.kind, threads);
      try {
        await writeKind(job, table, writers, (written) => step.update((rows += written)));
      } finally {
        await Promise.all(writers.map(async (writer) => writer.close()));
      }
    }
  };
  await inStep(reporter, 'Writing import files', writeAll, { total: relationships + nodes, unit: 'rows' });
  return ['--id-type=actual', LIST_SEPARATOR_OPTION, ...job.fileArguments];
}

interface FileJob {
  readonly graph: Graph;
  readonly scores: readonly ScoreColumn[];
  readonly folder: string;
  readonly digests: Digests;
  /** Each file that is made is added here. */
  readonly fileArguments: string[];
}

function threadsFor(graph: Graph): number {
  return Math.min(
    availableParallelism(),
    MOST_LINK_THREADS,
    Math.floor(sizeOf(graph).relationships / LINKS_FOR_A_THREAD),
  );
}

/** A node's row ends in its digest, which covers its links. So the writers of the links run a few slices ahead. */
async function writeKind(
  { graph, scores, folder, digests, fileArguments }: FileJob,
  table: NodeTable,
  writers: readonly LinkFileWriter[],
  onRows: (rows: number) => void,
): Promise<void> {
  const { label, properties } = table.kind;
  const [kind, first] = [graph.nodes.indexOf(table), firstId(graph, table.kind)];
  const endOf = (slice: number): number => Math.min(table.size, (slice + 1) * NODES_IN_A_SLICE);
  const asked: Promise<WrittenSlice>[] = [];
  let next = 0;
  const askAhead = (): void => {
    for (; asked.length < 4 * writers.length && next * NODES_IN_A_SLICE < table.size; next++) {
      asked.push(Promise.resolve(writers[next % writers.length].write(next * NODES_IN_A_SLICE, endOf(next))));
      // A failure is thrown when its slice is awaited.
      asked.at(-1)!.catch(() => undefined);
    }
  };

  const own = columnsOfTable(scores, table);
  const ofScores = own.map(({ property }) => `${property}:${IMPORT_TYPES.float}`);
  const header = [':ID', ...typed(properties, table.columns), ...ofScores, `${DIGEST}:long`, ':LABEL'];
  const file = new CsvFile(join(folder, `${label}.csv`), header);
  fileArguments.push(`--nodes=${label}=${label}.csv`);
  try {
    for (let slice = 0, node = 0; node < table.size; slice++) {
      askAhead();
      const { links, hashSums } = await asked.shift()!;
      for (let at = 0; node < endOf(slice); node++, at += 2) {
        file.node(first + node, table, own, node, digests.withLinks(kind, node, hashSums, at));
      }
      onRows(links + hashSums.length / 2);
      await setImmediate();
    }
    file.flush();
  } finally {
    file.close();
  }
}

/** The writers of the links that `owner` owns. Each has a file of its own for each type. */
function linkWriters(
  { graph, folder, digests, fileArguments }: FileJob,
  owner: NodeKind,
  threads: number,
): LinkFileWriter[] {
  const tables = graph.links.filter(({ kind }) => ownerOf(kind) === owner);
  const fileOf = (table: LinkTable, writer: number): LinkFile => {
    const { type, ownedBy, properties } = table.kind;
    const name = `${type}-${writer}.csv`;
    const ends = ownedBy === 'to' ? [':END_ID', ':START_ID'] : [':START_ID', ':END_ID'];
    fileArguments.push(`--relationships=${type}=${name}`);
    return {
      path: join(folder, name),
      header: [...ends, ...typed(properties, table.from(0).columns)],
      table: graph.links.indexOf(table),
      firstSource: firstId(graph, owner),
      firstTarget: firstId(graph, targetOf(table.kind)),
      targetHashes: digests.targetHashes(graph.links.indexOf(table)),
    };
  };
  if (threads === 0 || tables.length === 0 || tables.some(({ forThreads }) => forThreads === undefined)) {
    return [new LinkFiles(tables.map((table) => ({ ...fileOf(table, 0), linksOf: table.from })))];
  }
  return Array.from(
    { length: threads },
    (_, writer) => new LinkThread(tables.map((table) => ({ ...fileOf(table, writer), links: table.forThreads!() }))),
  );
}

function firstId({ nodes, schema }: Graph, kind: NodeKind): number {
  return nodes.slice(0, schema.nodes.indexOf(kind)).reduce((sum, { size }) => sum + size, 0);
}

function typed(names: readonly string[], columns: readonly (NodeColumn | LinkColumn)[]): string[] {
  return names.map((name, index) => `${name}:${IMPORT_TYPES[columns[index].type]}`);
}
