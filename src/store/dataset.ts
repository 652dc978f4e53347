/** The `DblpDataset` node: what was loaded, how, and whether the load finished. */
import { NotReadyError } from '../common/errors.js';
import { packageVersion } from '../common/package-path.js';
import type { Reporter } from '../common/reporter.js';
import { allNodeKinds, newerProperties, withOptionalKinds, withoutProperties } from '../graph/schema-variants.js';
import type { Schema } from '../graph/schema.js';
import type { ListChecksum } from '../input/list-checksums.js';
import type { Coverage } from '../input/coverage.js';
import type { FileFingerprint } from '../input/read-inputs.js';
import type { Connection } from './connection.js';
import { cypher, expression, type Cypher } from './cypher.js';
import type { Database } from './database.js';
import { DATASET_NODE } from './ownership.js';
import { migrate, SCHEMA_VERSION } from './schema-version.js';

/** A file as it was when a load read it. */
export interface LoadedFile extends FileFingerprint {
  /** Set for a dump that `dblp download` fetched: the day of that release, and its address. */
  readonly release?: { readonly date: string; readonly url: string };
}

export interface LoadedInputs {
  readonly files: readonly LoadedFile[];
  /** The paths of the files in its folders that held no records. */
  readonly skipped: readonly string[];
  /** The roster and the list of venues. Absent if release 1.1.0 loaded the graph. */
  readonly lists?: readonly ListChecksum[];
  /** Whether the load added its inputs to earlier ones. */
  readonly added?: boolean;
  /** Only for DBLP, and absent if release 1.1.0 read them. Read it with `coverageOf`. */
  readonly coverage?: Coverage;
}

/** Where a graph came from. */
export interface DatasetOrigin {
  /** Absolute paths, or `-`. */
  readonly sources: readonly string[];
  /** Absent if release 1.0.0 or a Spark cluster read them. */
  readonly inputs?: LoadedInputs;
  readonly options: Readonly<Record<string, unknown>>;
  /** The size of each kind by its plural, and the number of records read. */
  readonly counts: Readonly<Record<string, number>>;
  /** The fictional sample, which a load may replace without asking. */
  readonly sample: boolean;
  /** The schema's newer properties that this data set lacks. Whatever has one of these names is the user's. */
  readonly notStored: readonly string[];
  /** By a venue's key: what the `field` column of `load --venues` says. */
  readonly venueFields?: Readonly<Record<string, string>>;
}

export interface Dataset extends DatasetOrigin {
  readonly finished: boolean;
  /** Changes whenever a load changes the graph. A ranking of another revision is outdated. */
  readonly revision: string;
  readonly loadedAt: string;
  /** When a query first changed what the load wrote. The next load removes this mark. */
  readonly editedAt?: string;
}

type DatasetProperties = Omit<Dataset, 'options' | 'counts' | 'inputs' | 'editedAt' | 'notStored' | 'venueFields'> & {
  dblpNotStored?: string[];
  options: string;
  counts: string;
  schemaVersion: number;
  writtenBy: string;
  dblpInputs?: string;
  dblpEditedAt?: string;
  dblpVenueFields?: string;
};

/** For the holder of the write lock, this also migrates a data set of an earlier release. */
export async function readDataset(database: Database, schema: Schema): Promise<Dataset | undefined> {
  const [row] = await database.read<{ stored: DatasetProperties }>(cypher('dataset/read'), { name: schema.name });
  if (row === undefined) return undefined;
  if (await migrate(database, schema, row.stored)) return readDataset(database, schema);
  const { sources, options, counts, sample, finished, revision, loadedAt, dblpInputs, dblpEditedAt } = row.stored;
  const { schemaVersion, dblpNotStored = [] } = row.stored;
  return {
    ...{ sources, options: JSON.parse(options), counts: JSON.parse(counts), sample, finished, revision, loadedAt },
    notStored: [...new Set([...newerProperties(allNodeKinds(schema), schemaVersion), ...dblpNotStored])],
    ...(dblpInputs !== undefined && inputsOf(dblpInputs, revision)),
    ...(row.stored.dblpVenueFields !== undefined && venueFieldsOf(row.stored.dblpVenueFields, revision)),
    ...(dblpEditedAt !== undefined && { editedAt: dblpEditedAt }),
  };
}

/** A load by release 1.0.0 leaves this property as it was, so it counts only for the revision that it names. */
function inputsOf(json: string, current: string): Pick<Dataset, 'inputs'> {
  const { revision, ...inputs } = JSON.parse(json) as LoadedInputs & { revision: string };
  return revision === current ? { inputs } : {};
}

function venueFieldsOf(json: string, current: string): Pick<Dataset, 'venueFields'> {
  const { revision, venueFields } = JSON.parse(json) as Pick<Dataset, 'revision' | 'venueFields'>;
  return revision === current ? { venueFields } : {};
}

/** Whether the data set holds the schema's optional kinds, or an unfinished load may have left some. */
export function hasOptionalKinds(schema: Schema, { counts }: Pick<Dataset, 'counts'>): boolean {
  return schema.optional?.nodes.some(({ plural }) => plural in counts) ?? false;
}

/** The part of a source's schema that is ours in this data set. */
export function storedSchemaOf(schema: Schema, dataset: Dataset): Schema {
  return withoutProperties(hasOptionalKinds(schema, dataset) ? withOptionalKinds(schema) : schema, dataset.notStored);
}

/** The data set, if it is whole; otherwise an error that says what to run. */
async function requireDataset(database: Database, schema: Schema): Promise<Dataset> {
  const dataset = await readDataset(database, schema);
  if (dataset === undefined) throw nothingLoaded(schema);
  if (!dataset.finished) {
    throw new NotReadyError(
      dataset.sources.length === 0
        ? 'A reset is running or did not finish. Run "dblp db reset" again.'
        : `The load of ${dataset.sources.join(', ')} is running or did not finish. Run "${schema.command} load" on it again.`,
    );
  }
  return dataset;
}

export interface LoadedGraph {
  readonly database: Database;
  readonly dataset: Dataset;
}

/** The database with its whole data set. A managed server that has never run is not started. */
export async function openLoadedGraph(
  connection: Pick<Connection, 'exists' | 'database'>,
  schema: Schema,
): Promise<LoadedGraph> {
  if (!(await connection.exists())) throw nothingLoaded(schema);
  const database = await connection.database();
  return { database, dataset: await requireDataset(database, schema) };
}

/** The Cypher for one of a node's newer properties, or for null where a property of that name is not ours. */
export function detailOf({ notStored }: Dataset, node: string, property: string): Cypher {
  return notStored.includes(property) ? expression`null` : expression`${node}.${property}`;
}

function nothingLoaded(schema: Schema): NotReadyError {
  return new NotReadyError(`No ${schema.title} data is loaded. Run "${schema.command} load FILE" first.`);
}

export async function writeDataset(database: Database, schema: Schema, dataset: Dataset): Promise<void> {
  const { inputs, editedAt, notStored, venueFields, ...plain } = dataset;
  const properties = {
    ...plain,
    options: JSON.stringify(dataset.options),
    counts: JSON.stringify(dataset.counts),
    writtenBy: packageVersion(),
    dblpInputs: inputs ? JSON.stringify({ ...inputs, revision: dataset.revision }) : null,
    dblpEditedAt: editedAt ?? null,
    dblpNotStored: notStored,
    dblpVenueFields: venueFields ? JSON.stringify({ venueFields, revision: dataset.revision }) : null,
    dblpBatches: dataset.finished ? null : [],
  };
  await database.write(cypher('dataset/write'), { name: schema.name, schemaVersion: SCHEMA_VERSION, properties });
}

export async function deleteDataset(database: Database, schema: Schema): Promise<void> {
  const remove = cypher('dataset/remove-record', { label: DATASET_NODE.label });
  await database.write(cypher('dataset/delete', { remove }), { name: schema.name, ours: DATASET_NODE.properties });
}

/** Marks the data set as edited at that time; `null` removes the mark. */
export async function markEdited(database: Database, schema: Schema, editedAt: string | null): Promise<void> {
  await database.write(cypher('dataset/mark-edited'), { name: schema.name, editedAt });
}

/** For everything that shows or computes scores. */
export function warnIfEdited(schema: Schema, { editedAt }: Pick<Dataset, 'editedAt'>, reporter: Reporter): void {
  if (editedAt === undefined) return;
  reporter.warn(
    `The ${schema.title} graph was edited with "dblp query --write" on ${editedAt.slice(0, 10)}, so its scores and ` +
      `counts may not match the input. Run "${schema.command} run" on that input again to repair and rank it.`,
  );
}
