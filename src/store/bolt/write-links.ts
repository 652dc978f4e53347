import { valueAt, type Links, type LinkTable, type Value } from '../../graph/graph.js';
import type { Schema } from '../../graph/schema.js';
import type { Changes } from '../changes.js';
import { cypher, NOTHING, type Cypher } from '../cypher.js';
import type { Database, Parameters } from '../database.js';
import type { ElementIds } from '../element-ids.js';
import { NODES_COMPARED_AT_ONCE, readStoredLinks, sameValue, type StoredLink } from '../stored-data.js';
import { BATCH, Batches, batchId, propertyMap, slicesOf } from './batches.js';
import { retireLink } from './remove.js';

/** Makes the stored links of one kind equal to the table's, at the added and changed nodes. */
export class LinkWriter {
  /** Links that left the input but were kept for the user's properties on them. */
  kept: number = 0;
  private readonly batches: Batches = new Batches();
  private creating!: { sources: string[]; targets: string[]; values: Value[][] };
  private updating!: { ids: string[]; values: Value[][] };
  private removing!: string[];
  private properties: Cypher = NOTHING;

  constructor(
    private readonly database: Database,
    private readonly schema: Schema,
    private readonly table: LinkTable,
    private readonly sources: Changes,
    private readonly targetIds: ElementIds,
  ) {
    this.reset();
  }

  /** `progress` is called with the number of links that have been dealt with. */
  async write(progress: (links: number) => void): Promise<void> {
    const { ids, added, changed } = this.sources;
    let done = 0;
    const settle = async (row: number, stored: readonly StoredLink[]): Promise<void> => {
      done += this.reconcile(ids.get(row), this.table.from(row), stored);
      if (this.creating.sources.length + this.updating.ids.length + this.removing.length < BATCH) return;
      await this.flush();
      progress(done);
    };
    for (const rows of slicesOf(changed, NODES_COMPARED_AT_ONCE)) {
      const stored = await readStoredLinks(
        this.database,
        this.table.kind,
        rows.map((row) => ids.get(row)),
      );
      for (const row of rows) await settle(row, stored.get(ids.get(row)) ?? []);
      progress(done);
    }
    for (const row of added) await settle(row, []);
    await this.flush();
    await this.batches.finish();
    progress(done);
  }

  private reconcile(source: string, { count, targets, columns }: Links, stored: readonly StoredLink[]): number {
    if (this.properties === NOTHING) this.properties = propertyMap(this.table.kind.properties, columns);
    const unmatched = new Map<string, StoredLink>();
    // Of two links to one target, ours is the one that has our properties.
    for (const link of stored) {
      const twin = unmatched.get(link[0]);
      const [better, worse] = twin === undefined || twin.includes(null) ? [link, twin] : [twin, link];
      unmatched.set(link[0], better);
      if (worse) this.removing.push(worse[1]);
    }
    for (let link = 0; link < count; link++) {
      const target = this.targetIds.get(targets[link]);
      const values = columns.map((column) => valueAt(column, link));
      const old = unmatched.size > 0 ? unmatched.get(target) : undefined;
      if (old !== undefined) unmatched.delete(target);
      if (old === undefined) {
        this.creating.sources.push(source);
        this.creating.targets.push(target);
        values.forEach((value, index) => this.creating.values[index].push(value));
      } else if (values.some((value, index) => !sameValue(value, old[index + 2]))) {
        this.updating.ids.push(old[1]);
        values.forEach((value, index) => this.updating.values[index].push(value));
      }
    }
    for (const [, id] of unmatched.values()) this.removing.push(id);
    return count;
  }

  private async flush(): Promise<void> {
    const { creating, updating, removing } = this;
    const { kind } = this.table;
    this.reset();
    const { sources, targets } = creating;
    const ends = kind.ownedBy === 'to' ? { sources: targets, targets: sources } : {};
    if (sources.length > 0) await this.send('load/create-links', { ...creating, ...ends });
    if (updating.ids.length > 0) await this.send('load/update-links', updating);
    if (removing.length > 0) await this.send('load/remove-links', { ids: removing, ours: kind.properties });
  }

  private send(name: string, parameters: Parameters): Promise<void> {
    const { properties, table } = this;
    const query = cypher(name, {
      once: cypher('load/once'),
      retire: retireLink(table.kind),
      type: table.kind.type,
      properties,
    });
    return this.batches.add(async () => {
      const [result] = await this.database.write<{ kept: number }>(query, { ...parameters, ...batchId(this.schema) });
      this.kept += result?.kept ?? 0;
    });
  }

  private reset(): void {
    const lists = (): Value[][] => this.table.kind.properties.map(() => []);
    this.creating = { sources: [], targets: [], values: lists() };
    this.updating = { ids: [], values: lists() };
    this.removing = [];
  }
}
