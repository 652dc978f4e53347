/** Links as compressed rows, in memory that threads can share. */
import { sharedFloats, sharedIntegers } from '../../graph/shared-arrays.js';

/** Row `i` holds the entries from `offsets[i]` up to `offsets[i + 1]`. */
export interface Rows {
  readonly offsets: Int32Array;
  /** By row: where it ends, if some rows end before that. */
  readonly ends?: Int32Array;
  /** By entry: the node at the link's other end. */
  readonly nodes: Int32Array;
  /** By entry. Absent where every link weighs 1. */
  readonly weights?: Float64Array;
  /** By entry, if they were asked for. */
  readonly papers?: Int32Array;
}

/** Takes the entries in any order, in one pass. For that it must know the most that each row can get. */
export class RowsBuilder {
  private readonly offsets: Int32Array;
  private readonly ends: Int32Array;
  private readonly nodes: Int32Array;
  private readonly weights: Float64Array | undefined;
  private readonly papers: Int32Array | undefined;

  constructor(capacities: Int32Array, keep: { readonly weights: boolean; readonly papers?: boolean }) {
    const offsets = (this.offsets = sharedIntegers(capacities.length + 1));
    for (let row = 0; row < capacities.length; row++) offsets[row + 1] = offsets[row] + capacities[row];
    const entries = offsets[capacities.length];
    this.ends = offsets.slice(0, -1);
    this.nodes = sharedIntegers(entries);
    this.weights = keep.weights ? sharedFloats(entries) : undefined;
    this.papers = keep.papers ? sharedIntegers(entries) : undefined;
  }

  add(row: number, node: number, weight: number, papers: number): void {
    const entry = this.ends[row]++;
    this.nodes[entry] = node;
    if (this.weights !== undefined) this.weights[entry] = weight;
    if (this.papers !== undefined) this.papers[entry] = papers;
  }

  /** Closes the gaps that rows under their capacity have left. */
  finish(): Rows {
    const { offsets, ends, nodes, weights, papers } = this;
    let used = 0;
    for (let row = 0; row < ends.length; row++) {
      const start = offsets[row];
      offsets[row] = used;
      if (start === used) used = ends[row];
      else {
        for (let entry = start; entry < ends[row]; entry++, used++) {
          nodes[used] = nodes[entry];
          if (weights !== undefined) weights[used] = weights[entry];
          if (papers !== undefined) papers[used] = papers[entry];
        }
      }
    }
    offsets[ends.length] = used;
    return { offsets, nodes, weights, papers };
  }
}
