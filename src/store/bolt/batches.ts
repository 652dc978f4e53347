import { randomInt } from 'node:crypto';
import pLimit, { type LimitFunction } from 'p-limit';
import type { LinkColumn, NodeColumn } from '../../graph/graph.js';
import type { Schema } from '../../graph/schema.js';
import { expression, joined, type Cypher } from '../cypher.js';
import type { Parameters } from '../database.js';

export const BATCH = 10_000;

/** Two in flight: the next batch is encoded and sent while the server works on this one. */
const IN_FLIGHT = 2;

/** Runs batches a few at a time, and holds the producer back so that no more than those are ever in memory. */
export class Batches {
  private readonly limit: LimitFunction = pLimit(IN_FLIGHT);
  private readonly running: Set<Promise<void>> = new Set();
  private failure?: { readonly error: unknown };

  /** Resolves once the batch has started. Throws the failure of an earlier one. */
  async add(batch: () => Promise<unknown>): Promise<void> {
    if (this.failure) return this.finish();
    await new Promise<void>((started) => {
      const done: Promise<void> = this.limit(async () => {
        started();
        if (!this.failure) await batch().catch((error: unknown) => (this.failure ??= { error }));
      }).finally(() => this.running.delete(done));
      this.running.add(done);
    });
  }

  async finish(): Promise<void> {
    await Promise.all(this.running);
    if (this.failure) throw this.failure.error;
  }
}

export function* slicesOf<T>(items: readonly T[], size: number = BATCH): Generator<T[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size);
}

/** The parameters of cypher/load/once.cypher. */
export function batchId(schema: Schema): Parameters {
  return { dataset: schema.name, batch: randomInt(2 ** 47) };
}

/** A map of row `i`'s properties, read from the parallel lists in `$values`. */
export function propertyMap(names: readonly string[], columns: readonly (NodeColumn | LinkColumn)[]): Cypher {
  const entries = names.map((name, index) => {
    const value = expression`$values[${index}][i]`;
    if (columns[index].type === 'integer') return expression`${name}: toInteger(${value})`;
    if (columns[index].type === 'integers') return expression`${name}: toIntegerList(${value})`;
    return expression`${name}: ${value}`;
  });
  return expression`{${joined(entries)}}`;
}
