/**
 * Whenever an index comes or goes, Neo4j plans every query anew, which takes several times as long as the tests'
 * own work. So the tests share one set of indexes. test/e2e/uri/indexes.test.ts shows that dblp makes and drops them.
 */
import { afterAll } from 'vitest';
import { silent } from '../../src/common/reporter.js';
import { DBLP } from '../../src/sources/dblp/schema.js';
import { WIKIPEDIA } from '../../src/sources/wikipedia/schema.js';
import type { Database } from '../../src/store/database.js';
import { createIndex, indexKeysAndNames, listIndexes } from '../../src/store/indexes.js';
import { AUTHOR_FIELD } from '../../src/store/ownership.js';
import { createTextIndexes } from '../../src/store/text-index.js';
import { rewritingProxy } from './bolt-proxy.js';

/** Each named ranking has indexes of its own. Another name works too, but slows down the tests after it. */
const RANKING_NAMES = ['early', 'middle', 'late', 'few'];

/** Makes those that are missing, all at once. */
export async function createSharedIndexes(database: Database) {
  const existing = await listIndexes(database);
  const scores = ['pagerank', ...RANKING_NAMES.map((name) => `pagerank_${name}`)];
  const wanted = [
    ...DBLP.nodes.flatMap((kind) => scores.map((score) => [kind, score] as const)),
    [DBLP.main, AUTHOR_FIELD] as const,
    [WIKIPEDIA.main, 'pagerank'] as const,
  ];
  for (const [kind, property] of wanted) {
    const exists = existing.some(({ label, properties }) => label === kind.label && properties[0] === property);
    if (!exists) await createIndex(database, kind, property);
  }
  for (const schema of [DBLP, { ...DBLP, ...DBLP.optional }, WIKIPEDIA]) {
    await createTextIndexes(database, schema);
    await indexKeysAndNames(database, schema, silent);
  }
}

/**
 * Settings for the same server, through a proxy that holds back dblp's DROP INDEX and DROP CONSTRAINT. They are for
 * tests of what a reset or a deletion does to the data. Call it at the top level.
 */
export async function keepingIndexes<Settings extends { uri?: string }>(settings: Settings): Promise<Settings> {
  const proxy = await rewritingProxy(settings.uri, {
    query: (text) => text.replace(/DROP (INDEX|CONSTRAINT) `dblp_\w+` IF EXISTS$/, 'RETURN 1'),
  });
  afterAll(proxy.close);
  return { ...settings, uri: proxy.uri };
}
