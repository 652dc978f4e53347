/**
 * Tells whether a user's query edited what a load or a ranking wrote, or only added to the database.
 * Whatever the query could have touched is compared before and after it.
 */
import { hash } from 'node:crypto';
import type { Plan } from 'neo4j-driver';
import { inStep, type Reporter } from '../../common/reporter.js';
import type { Schema } from '../../graph/schema.js';
import { countMismatches, linkSlots } from '../counts.js';
import { cypher, expression, joined, NOTHING, type Cypher } from '../cypher.js';
import type { Database, Parameters } from '../database.js';
import { markEdited, readDataset, storedSchemaOf, warnIfEdited, type Dataset } from '../dataset.js';
import { ourProperties, RECORDS } from '../ownership.js';
import { rankedProperties, readRankingRecords } from '../ranking-records.js';
import { ANYTHING, writeScopeOf, type WriteScope } from './write-scope.js';

export interface PlannedQuery {
  readonly text: string;
  /** Without it, everything is compared. */
  readonly plan?: Plan;
}

interface WatchedDataset {
  readonly schema: Schema;
  readonly dataset: Dataset;
  readonly ranked: readonly string[];
  readonly scope: WriteScope;
}

/**
 * Runs `write`, and marks the data sets that it edited.
 * The mark is set first and taken off afterwards, so that a command that is killed in between leaves it on.
 */
export async function watchForEdits<T>(
  database: Database,
  schemas: readonly Schema[],
  query: PlannedQuery,
  reporter: Reporter,
  write: () => Promise<T>,
): Promise<T> {
  const watched = await datasetsInReach(database, schemas, query);
  const fingerprints = async (label: string): Promise<string[]> =>
    watched.length === 0
      ? []
      : inStep(reporter, label, () => Promise.all(watched.map((one) => fingerprint(database, one))));

  const before = await fingerprints('Reading the data that the query could edit');
  const editedAt = new Date().toISOString();
  for (const { schema } of watched) await markEdited(database, schema, editedAt);
  const settle = async (): Promise<void> => {
    const after = await fingerprints('Checking whether the query edited the loaded data');
    for (const [at, { schema }] of watched.entries()) {
      if (after[at] === before[at]) await markEdited(database, schema, null);
      else warnIfEdited(schema, { editedAt }, reporter);
    }
  };
  const result = await write().catch(async (error: unknown) => {
    // A query that fails may have committed some of its work, with CALL ... IN TRANSACTIONS.
    await settle().catch(() => undefined);
    throw error;
  });
  await settle();
  return result;
}

/** The next load checks an unfinished or edited data set in full anyway. */
async function datasetsInReach(
  database: Database,
  schemas: readonly Schema[],
  { text, plan }: PlannedQuery,
): Promise<WatchedDataset[]> {
  const watched: WatchedDataset[] = [];
  for (const whole of schemas) {
    const dataset = await readDataset(database, whole);
    if (!dataset?.finished || dataset.editedAt !== undefined) continue;
    const schema = storedSchemaOf(whole, dataset);
    const ranked = rankedProperties(await readRankingRecords(database, schema));
    const scope = plan === undefined ? ANYTHING : writeScopeOf(text, plan, schema, ranked);
    if (scope.counts) watched.push({ schema, dataset, ranked, scope });
  }
  return watched;
}

async function fingerprint(database: Database, { schema, dataset, ranked, scope }: WatchedDataset): Promise<string> {
  const parts = await countMismatches(database, schema, dataset.counts);
  for (const { label, dataset: owner, properties } of RECORDS) {
    const ours = properties.filter((name) => name !== 'dblpEditedAt');
    const query = cypher('dataset/record-contents', { label, dataset: owner });
    parts.push(await hashRows(database, query, { name: schema.name, ours }));
  }
  for (const kind of scope.nodes ? schema.nodes : []) {
    const values = ourProperties(kind, ranked).map((name) => expression`n.${name}`);
    if (kind.disambiguationLabel !== undefined) values.push(expression`n:${kind.disambiguationLabel}`);
    parts.push(
      await hashRows(database, cypher('dataset/node-contents', { label: kind.label, values: joined(values) })),
    );
  }
  for (const kind of scope.links ? schema.links : []) {
    const values = joined([NOTHING, ...kind.properties.map((name) => expression`r.${name}`)]);
    parts.push(await hashRows(database, cypher('dataset/link-contents', { ...linkSlots(kind), values })));
  }
  return parts.join('\n');
}

/** The order of the rows and of their contents does not matter: an addition by the user may change it. */
async function hashRows(database: Database, query: Cypher, parameters?: Parameters): Promise<string> {
  let sum = 0n;
  for await (const { id, contents } of database.stream<{ id: string; contents: unknown[] }>(query, parameters)) {
    const entries = contents.map((entry) => JSON.stringify(entry)).sort();
    sum += BigInt(`0x${hash('sha1', `${id} ${entries.join()}`)}`);
  }
  return sum.toString(16);
}
