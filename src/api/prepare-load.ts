/** Gets the database ready for a load. Where that means starting the server, the input is read meanwhile. */
import { setTimeout as sleep } from 'node:timers/promises';
import { stoppedBy, type Reporter } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import { allNodeKinds, isOptionalKind, newerProperties } from '../graph/schema-variants.js';
import type { Schema } from '../graph/schema.js';
import { dropLeftoverProjections } from '../rank/projection.js';
import { refuseForeignNodes } from '../store/counts.js';
import { hasOptionalKinds, readDataset, type Dataset } from '../store/dataset.js';
import { checkServer } from '../store/server-check.js';
import { findUsersProperties, refuseUsersLabels, warnOfUsersProperties } from '../store/users-properties.js';
import { Writer } from '../store/writer.js';

export interface PlannedLoad {
  readonly schema: Schema;
  readonly storesOptional: boolean;
  /** Whether the stored data set decides what is read. */
  readonly needsEarlier: boolean;
  /** Whether the graph will probably go over Bolt even into a new store. Otherwise the importer comes before a server. */
  readonly expectsBolt: boolean;
}

interface Prepared {
  readonly earlier?: Dataset;
  /** The properties that are the user's. */
  readonly notStored: readonly string[];
}

/** A wrong roster or file is refused within this time, and should not have to wait for a first start. */
const FIRST_START_DELAY_MS = 1000;

/** Checks the database and calls `read`. A fault of the database ends the reading. */
export async function prepareAndRead<Read extends { graph: Graph }>(
  writer: Writer,
  load: PlannedLoad,
  reporter: Reporter,
  read: (earlier: Dataset | undefined, reporter: Reporter) => Promise<Read>,
): Promise<Prepared & { read: Read }> {
  const { managed } = writer;
  const exists = await writer.exists();
  const startsServer = managed && (exists ? !load.needsEarlier && !(await managed.running()) : load.expectsBolt);
  if (!exists) await managed?.prepare();
  if (!startsServer) {
    const prepared = exists ? await checkDatabase(writer, load, reporter) : { notStored: [] };
    return { ...prepared, read: await read(prepared.earlier, reporter) };
  }

  const failure = new AbortController();
  const reading = read(undefined, stoppedBy(reporter, failure.signal));
  const ended = reading.then(
    () => true,
    () => true,
  );
  try {
    const isNeeded = exists || !(await Promise.race([ended, sleep(FIRST_START_DELAY_MS, false)]));
    return { ...(isNeeded ? await checkDatabase(writer, load, reporter) : { notStored: [] }), read: await reading };
  } catch (error) {
    failure.abort();
    (await reading.catch(() => undefined))?.graph.close?.();
    throw error;
  }
}

/** Finds every fault of the database that can be found without the graph. */
async function checkDatabase(
  writer: Writer,
  { schema, storesOptional }: PlannedLoad,
  reporter: Reporter,
): Promise<Prepared> {
  const database = await writer.database();
  await checkServer(database);
  const earlier = await readDataset(database, schema);
  await refuseForeignNodes(database, schema);
  if (storesOptional) await refuseUsersLabels(database, schema);
  else if (earlier && hasOptionalKinds(schema, earlier)) {
    reporter.warn('The graph holds publications, and a load without --publications removes them. Add it to keep them.');
  }
  const notStored: string[] = [];
  for (const kind of allNodeKinds(schema)) {
    const notOurs = newerProperties([kind]).filter((name) => earlier?.notStored.includes(name) ?? true);
    const theirs = await findUsersProperties(database, kind, notOurs);
    if (storesOptional || !isOptionalKind(schema, kind)) warnOfUsersProperties(schema, kind, theirs, reporter);
    notStored.push(...theirs);
  }
  await dropLeftoverProjections(database);
  return { earlier, notStored };
}
