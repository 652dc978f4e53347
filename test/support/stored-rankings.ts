import { expect } from 'vitest';

/** What rankings leave in a store: the nodes with the type of each property, the records, and the indexes of scores. */
export async function storedRankings(query) {
  const nodes = await query(
    `MATCH (n:Author|Venue|WikiPage) RETURN properties(n) AS own, [key IN keys(n) | key + ' ' + valueType(n[key])] AS types
     ORDER BY coalesce(n.key, n.title)`,
  );
  const records = await query(
    `MATCH (r:DblpRanking), (d:DblpDataset {name: r.dataset})
     RETURN properties(r) AS record, r.revision = d.revision AS isCurrent ORDER BY r.name`,
  );
  const indexes = await query("SHOW INDEXES YIELD name, state WHERE name CONTAINS 'agerank' RETURN * ORDER BY name");
  expect(records).not.toEqual([]);
  const ofThisRun = { rankedAt: undefined, revision: undefined, dblpEngine: undefined };
  return {
    nodes: nodes.map(({ own, types }) => ({ own, types: types.sort() })),
    records: records.map(({ record, isCurrent }) => ({
      ...{ ...record, ...ofThisRun, isCurrent },
      dblpPeriods: record.dblpPeriods && { ...JSON.parse(record.dblpPeriods), ...ofThisRun },
    })),
    indexes,
  };
}
