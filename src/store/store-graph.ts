/** Makes the database equal to a graph in memory, by the quickest route that loses nothing. */
import { randomUUID } from 'node:crypto';
import { inStep, type Reporter } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import { graphWithoutProperties, isOptionalKind } from '../graph/schema-variants.js';
import type { Schema } from '../graph/schema.js';
import { readAdditions } from './additions/find-additions.js';
import type { Succession } from './additions/successors.js';
import { recordIdentities, tracePeople } from './additions/trace-people.js';
import { BATCH, slicesOf } from './bolt/batches.js';
import { boltDiskNeeded } from './bolt/disk-needed.js';
import { NOTHING_KEPT, removeAllNodes, type Outcome } from './bolt/remove.js';
import { writeChanges } from './bolt/write-changes.js';
import { changesOf, findChanges, isUnchanged, type Changes, type Evidence } from './changes.js';
import { countMismatches, verifyCounts } from './counts.js';
import {
  hasOptionalKinds,
  readDataset,
  storedSchemaOf,
  writeDataset,
  type Dataset,
  type DatasetOrigin,
} from './dataset.js';
import { Digests } from './digest.js';
import { bulkImport, type OldStore } from './import/bulk-import.js';
import { sizeOf } from './import/import-files.js';
import { indexKeysAndNames } from './indexes.js';
import { lastTransaction } from './last-transaction.js';
import { rankedProperties, readRankingRecords } from './ranking-records.js';
import { importIsFaster, type Route } from './route.js';
import type { ImportedScores } from './scores.js';
import { Writer } from './writer.js';

export interface StoreRequest {
  readonly graph: Graph;
  readonly provenance: DatasetOrigin;
  readonly via?: Route;
  /** Compare the stored data themselves, and not just their digests. */
  readonly verify?: boolean;
  /** A ranking follows. After a bulk import without `scores`, it indexes the keys and names. */
  readonly ranksNext?: boolean;
  /** They are stored if the route is the bulk import. On the others, that is left to the caller. */
  readonly scores?: ImportedScores;
  /** Called before anything is written if over a fifth of the main nodes would go. It throws to refuse. */
  allowShrinking(leaving: number, stored: number): Promise<void>;
  /** Called before anything is written if the load will make the rankings outdated. It throws to refuse. */
  beforeChange?(): void;
}

export interface StoreResult extends Outcome {
  /** `none` when the database already held this graph. */
  readonly route: Route | 'none';
  /** Nodes, of all kinds. */
  readonly changes: { readonly added: number; readonly changed: number; readonly removed: number };
  /** Set when something was written, but nothing that a score depends on. */
  readonly rankingsKept?: boolean;
}

const SHRINK_LIMIT = 1 / 5;

/** `whole` is the source's schema, of which the graph may have a variant. */
export async function storeGraph(
  writer: Writer,
  whole: Schema,
  request: StoreRequest,
  reporter: Reporter,
): Promise<StoreResult> {
  const { provenance, via, ranksNext, scores } = request;
  const indexesLater = ranksNext && !scores;
  const graph = graphWithoutProperties(request.graph, provenance.notStored);
  const { schema } = graph;
  if (!(await writer.exists()) && (via ? via === 'import' : importIsFaster(graph, undefined, 0))) {
    await bulkImport(writer, { graph, dataset: finished(provenance), rankings: [], indexesLater, scores }, reporter);
    return { route: 'import', changes: { added: sizeOf(graph).nodes, changed: 0, removed: 0 }, kept: NOTHING_KEPT };
  }

  const database = await writer.database();
  const before = await readDataset(database, whole);
  const storedSchema = before ? storedSchemaOf(whole, before) : schema;
  const dropsOptional = before !== undefined && hasOptionalKinds(whole, before) && !hasOptionalKinds(whole, provenance);
  const checked = dropsOptional ? whole : storedSchema;
  const countsHold =
    before?.finished === true && (await countMismatches(database, checked, before.counts)).length === 0;
  const isIntact = countsHold && before.editedAt === undefined;
  const isGained = (name: string): boolean =>
    before !== undefined && before.notStored.includes(name) && !provenance.notStored.includes(name);
  // No digest covers a derived property, so only the data show that one is missing.
  const gainsDerived = whole.main.derived?.some(isGained);
  const evidence: Evidence = !before?.finished
    ? 'nothing'
    : request.verify || !isIntact || gainsDerived
      ? 'data'
      : 'digest';
  await indexKeysAndNames(database, schema, reporter);
  const digests = new Digests(graph);
  const changes = await findChanges(database, graph, digests, evidence, reporter);
  const dropped = dropsOptional ? whole.optional!.nodes.reduce((sum, { plural }) => sum + before.counts[plural], 0) : 0;
  const totals = totalsOf(changes, dropped);

  const rankings = await readRankingRecords(database, schema);
  const ranked = rankedProperties(rankings);
  const people = changesOf(changes, schema.main);
  const trace = (ids: Iterable<string[]>): Promise<Succession[]> =>
    tracePeople(database, { schema: storedSchema, ranked, ids, table: people.table }, reporter);

  // An edit that left no trace in the graph may have been to the scores, so such a load still outdates the rankings.
  const isCurrent = isIntact && !dropsOptional && isUnchanged(changes);
  if (isCurrent && !(await trace(goneOrChanged(people))).some(isUntracedTwin)) {
    const after = { ...before, inputs: undefined, ...provenance };
    if (JSON.stringify(before) !== JSON.stringify(after)) await writeDataset(database, schema, after);
    return { route: 'none', changes: totals, kept: NOTHING_KEPT };
  }
  const storedLinks = storedSchema.links.reduce((sum, { plural }) => sum + (before?.counts[plural] ?? 0), 0);
  const scoresStand = isIntact && changesNoScore(schema, changes);
  let wantsImport = !isCurrent && (via ? via === 'import' : importIsFaster(graph, changes, storedLinks, dropped));
  const fillsStoredNodes = changes.some(
    ({ table, changed }) => changed.length > 0 && table.kind.properties.some(isGained),
  );
  // An import would outdate the rankings.
  if (
    wantsImport &&
    !via &&
    !ranksNext &&
    scoresStand &&
    fillsStoredNodes &&
    rankings.some(({ revision }) => revision === before.revision)
  ) {
    reporter.info(
      'Adding the new properties over Bolt, which keeps the rankings. --via import is faster, but outdates them.',
    );
    wantsImport = false;
  }
  if (wantsImport || !scoresStand) request.beforeChange?.();
  const { leaving, stored } = people;
  if (leaving > stored * SHRINK_LIMIT && !before?.sample) await request.allowShrinking(leaving, stored);

  // The old store may hold departed nodes of a kind that only the new graph has. They are ours, and may return.
  const carried = before && storedSchemaOf(whole, { ...before, counts: { ...before.counts, ...provenance.counts } });
  // What a ranking would overwrite is not carried over on top of its scores.
  const replaced = [...ranked, ...(scores?.columns.map(({ property }) => property) ?? [])];
  const old =
    wantsImport && (await checkImport(writer, { schema: carried ?? schema, isIntact, replaced }, via, reporter));
  if (old) {
    const addedTo = old.additions?.nodes.filter(({ ours }) => ours?.kind.label === schema.main.label) ?? [];
    const successions = await trace(slicesOf(addedTo.map(({ id }) => id)));
    const job = { graph, dataset: finished(provenance), rankings, old, successions, indexesLater, scores };
    return { route: 'import', changes: totals, ...(await bulkImport(writer, job, reporter)) };
  }

  await writer.managed?.requireDiskSpace(boltDiskNeeded(graph, changes));
  const after = { ...finished(provenance), ...(scoresStand && { revision: before.revision }) };
  await writeDataset(database, schema, {
    ...after,
    finished: false,
    // Until the load finishes, what is left of the sample stays replaceable, and nothing else becomes so.
    sample: before?.sample ?? provenance.sample,
    // The old counts tell a load that follows a kill which kinds it may still find.
    counts: { ...before?.counts, ...after.counts },
  });
  const successions = await trace(goneOrChanged(people));
  await recordIdentities(database, schema.main, successions);
  const keptOptional = dropsOptional
    ? await removeAllNodes(database, { ...whole, ...storedSchema.optional }, [], reporter)
    : NOTHING_KEPT;
  const { kept, moved } = await writeChanges(database, graph, changes, digests, successions, ranked, reporter);
  await verifyCounts(database, schema, provenance.counts);
  await writeDataset(database, schema, after);
  const ofScopes = rankings.filter(({ dblpScope }) => dblpScope !== undefined).map(({ name }) => name);
  if (scoresStand && ofScopes.length > 0)
    reporter.warn(
      `Rankings with --topic or --venues depend on the publications, so rank these again: ${ofScopes.join(', ')}.`,
    );
  return {
    route: 'bolt',
    changes: totals,
    kept: { nodes: kept.nodes + keptOptional.nodes, links: kept.links + keptOptional.links },
    ...(moved && { moved }),
    ...(scoresStand && { rankingsKept: true }),
  };
}

function* goneOrChanged({ gone, changed, ids }: Changes): Generator<string[]> {
  yield* gone.slices(BATCH);
  for (const rows of slicesOf(changed)) yield rows.map((row) => ids.get(row));
}

/** Whether an earlier release left this person behind, although they may still be in the data. */
function isUntracedTwin({ person, successor, candidates }: Succession): boolean {
  return person.record === undefined && (successor !== undefined || candidates.length > 0);
}

/** Whether the load touches only publications, and the details of authors. */
function changesNoScore(schema: Schema, changes: readonly Changes[]): boolean {
  return changes.every(
    ({ table, added, leaving, onlyDetails }) =>
      isOptionalKind(schema, table.kind) || (added.length + leaving === 0 && onlyDetails),
  );
}

/** The old store, if a bulk import may replace it; or nothing, having said why not. */
async function checkImport(
  writer: Writer,
  { schema, isIntact, replaced }: { schema: Schema; isIntact: boolean; replaced: readonly string[] },
  via: Route | undefined,
  reporter: Reporter,
): Promise<OldStore | undefined> {
  if (writer.managed === undefined) {
    reporter.info('Loading over Bolt: the faster bulk import works on the managed server only.');
    return undefined;
  }
  const database = await writer.database();
  const checkedAt = await lastTransaction(database);
  const found = await inStep(reporter, 'Looking for your additions to the store', () =>
    readAdditions(database, schema, replaced),
  );
  if (!('what' in found)) {
    if (found.nodes.length + found.indexes.length === 0) return { checkedAt, schema };
    // After an edit or an unfinished load, only the repair over Bolt can tell what is the user's.
    if (isIntact || found.nodes.length === 0) return { checkedAt, schema, additions: found };
  }
  const what = 'what' in found ? found.what : 'additions of yours, in a graph that needs a repair';
  const reason = `Loading over Bolt: a bulk import replaces the whole store, which also holds ${what}.`;
  if (via === 'import') reporter.warn(reason);
  else reporter.info(reason);
  return undefined;
}

function finished(provenance: DatasetOrigin): Dataset {
  return { ...provenance, finished: true, revision: randomUUID(), loadedAt: new Date().toISOString() };
}

function totalsOf(changes: readonly Changes[], dropped: number): StoreResult['changes'] {
  const sum = (count: (of: Changes) => number): number => changes.reduce((total, of) => total + count(of), 0);
  return {
    added: sum(({ added }) => added.length),
    changed: sum(({ changed }) => changed.length),
    removed: sum(({ leaving }) => leaving) + dropped,
  };
}
