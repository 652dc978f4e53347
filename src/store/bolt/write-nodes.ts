import type { Step } from '../../common/reporter.js';
import { keysOf, valueAt } from '../../graph/graph.js';
import type { Changes } from '../changes.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { ourDepartedLabel } from '../ownership.js';
import { unlessEmpty } from '../stored-data.js';
import { Batches, propertyMap, slicesOf } from './batches.js';

/** Upserts the added and changed nodes, and fills in `changes.ids`. Batches share no node, so they run side by side. */
export async function writeNodes(
  database: Database,
  changes: Changes,
  digestOf: (row: number) => number,
  step: Step,
): Promise<void> {
  const { table, ids } = changes;
  const { label, key, properties, disambiguationLabel } = table.kind;
  const names = properties.filter((name) => name !== key);
  const columns = table.columns.filter((_, index) => properties[index] !== key);
  const upsert = cypher('load/upsert-nodes', { label, key, properties: propertyMap(names, columns) });
  const relabel = async (query: string, label: string, rows: number[]): Promise<void> => {
    if (rows.length > 0) await database.write(cypher(query, { label }), { ids: rows.map((row) => ids.get(row)) });
  };

  const restore = cypher('load/restore-nodes', { ourDepartedLabel: ourDepartedLabel() });
  for (const rows of slicesOf(changes.returning))
    await database.write(restore, { ids: rows.map((row) => ids.get(row)) });

  const batches = new Batches();
  let done = 0;
  for (const rows of [...slicesOf(changes.added), ...slicesOf(changes.changed)]) {
    await batches.add(async () => {
      const known = rows.filter((row) => ids.has(row));
      const [written] = await database.write<{ ids: string[] }>(upsert, {
        keys: rows.map((row) => valueAt(keysOf(table), row)),
        values: columns.map((column) => rows.map((row) => unlessEmpty(valueAt(column, row)))),
        digests: rows.map(digestOf),
      });
      rows.forEach((row, at) => ids.set(row, written.ids[at]));
      if (disambiguationLabel !== undefined) {
        await relabel(
          'load/remove-label',
          disambiguationLabel,
          known.filter((row) => !table.disambiguation?.[row]),
        );
        await relabel(
          'load/add-label',
          disambiguationLabel,
          rows.filter((row) => table.disambiguation?.[row]),
        );
      }
      step.update((done += rows.length));
    });
  }
  await batches.finish();
}
