/** Writes the links of one kind of node, a slice of the nodes at a time. */
import type { LinkTable } from '../../graph/graph.js';
import { LinkHasher } from '../link-hashes.js';
import { CsvFile } from './csv-file.js';

/** One file. It holds only what can be sent to another thread. */
export interface LinkFile {
  readonly path: string;
  readonly header: readonly string[];
  /** The index of its link table. */
  readonly table: number;
  /** The importer's ids of the first node of the kind at each end. */
  readonly firstSource: number;
  readonly firstTarget: number;
  readonly targetHashes: Int32Array;
}

export interface WrittenSlice {
  readonly links: number;
  /** For each node of the slice, the two hashes of its links. */
  readonly hashSums: Int32Array;
}

export interface LinkFileWriter {
  /** When it returns, the links of these nodes are in the files. */
  write(from: number, to: number): WrittenSlice | Promise<WrittenSlice>;
  close(): void | Promise<void>;
}

/** Producing a node's links is the costly part, so writing and hashing them share one pass. */
export class LinkFiles implements LinkFileWriter {
  private readonly open: (LinkFile & { csv: CsvFile; hasher: LinkHasher; linksOf: LinkTable['from'] })[];

  constructor(files: readonly (LinkFile & { readonly linksOf: LinkTable['from'] })[]) {
    this.open = files.map((file) => ({
      ...file,
      csv: new CsvFile(file.path, file.header),
      hasher: new LinkHasher(file.table, file.targetHashes),
    }));
  }

  write(from: number, to: number): WrittenSlice {
    const hashSums = new Int32Array(2 * (to - from));
    let written = 0;
    for (let node = from; node < to; node++) {
      for (const { csv, hasher, linksOf, firstSource, firstTarget } of this.open) {
        const links = linksOf(node);
        csv.links(firstSource + node, firstTarget, links);
        hasher.addTo(hashSums, 2 * (node - from), links);
        written += links.count;
      }
    }
    for (const { csv } of this.open) csv.flush();
    return { links: written, hashSums };
  }

  close(): void {
    for (const { csv } of this.open) csv.close();
  }
}
