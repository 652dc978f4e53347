/** `dblp load` and `dblp wiki load`. */
import { existsSync } from 'node:fs';
import { UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { formatCount } from '../common/wording.js';
import type { Schema } from '../graph/schema.js';
import { listInputs } from '../input/files.js';
import { describeReading, describeWriting } from '../output/summaries/load.js';
import type { DblpSummary } from '../sources/dblp/read-dblp.js';
import type { WikipediaSummary } from '../sources/wikipedia/read-wikipedia.js';
import { describeMoves } from '../store/additions/messages.js';
import type { Dataset } from '../store/dataset.js';
import { storeGraph, type StoreResult } from '../store/store-graph.js';
import { createTextIndexes } from '../store/text-index.js';
import { checkOptions, pickOptions, type OptionsOf } from './options/check.js';
import { DBLP_READ_OPTIONS, STORE_OPTIONS, WIKI_READ_OPTIONS, type StoreOptions } from './options/load.js';
import { checkOptionsWithPreset, PRESET_OPTIONS } from './options/preset.js';
import { asksForSpark, SPARK_OPTIONS } from './options/spark.js';
import { prepareAndRead, type PlannedLoad } from './prepare-load.js';
import { absolute, readSource, recordedOptions } from './read-source.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';
import { DBLP_SOURCE, WIKIPEDIA_SOURCE, type Source } from './sources.js';

export const LOAD_FIELDS = { ...PRESET_OPTIONS, ...DBLP_READ_OPTIONS, ...STORE_OPTIONS };
const WIKI_LOAD_FIELDS = { ...WIKI_READ_OPTIONS, ...STORE_OPTIONS, ...SPARK_OPTIONS };

export type LoadOptions = OptionsOf<typeof LOAD_FIELDS>;
export type WikiLoadOptions = OptionsOf<typeof WIKI_LOAD_FIELDS>;

/** The source's summary, what was written, and the size of each kind under its plural. */
type LoadDocument<Found, Kinds extends string> = Found & StoreResult & Readonly<Record<Kinds, number>>;

export type DblpLoadDocument = LoadDocument<DblpSummary, 'authors' | 'venues' | 'collaborations' | 'publishedAt'>;
export type WikiLoadDocument = LoadDocument<WikipediaSummary, 'articles' | 'links'>;

export function load(session: Session, given: LoadOptions): Promise<Summary<DblpLoadDocument>> {
  const options = checkOptionsWithPreset(LOAD_FIELDS, given);
  return loadSource(session, DBLP_SOURCE, pickOptions(DBLP_READ_OPTIONS, options), options);
}

export async function wikiLoad(session: Session, given: WikiLoadOptions): Promise<Summary<WikiLoadDocument>> {
  const options = checkOptions(WIKI_LOAD_FIELDS, given);
  const reading = pickOptions(WIKI_READ_OPTIONS, options);
  if (!asksForSpark(options)) return loadSource(session, WIKIPEDIA_SOURCE, reading, options);
  const { inputs, read } = (await import('../spark/load-source.js')).wikipediaOnSpark(options);
  return loadSource(session, { ...WIKIPEDIA_SOURCE, remote: true, read }, reading, { ...options, inputs });
}

interface LoadHooks {
  /** Called before anything is written if the load will make the rankings outdated. It throws to refuse. */
  beforeChange?(): void;
  /** A ranking, which indexes the keys and names while it computes, and comes before the search index is filled. */
  afterwards?(loaded: Summary): Promise<void>;
}

/** Reads the inputs, and makes the stored graph equal to them. */
export async function loadSource<Reading extends object, Found extends object, Kinds extends string>(
  session: Session,
  source: Source<Reading, Found>,
  reading: Reading,
  request: StoreOptions,
  { beforeChange, afterwards }: LoadHooks = {},
): Promise<Summary<LoadDocument<Found, Kinds>>> {
  const { reporter } = session;
  const { schema } = source.network;
  const connection = await session.connect();
  if (request.via === 'import' && connection.managed === undefined) {
    throw new UsageError('A bulk import works on the managed server only. Leave out --via import, or unset NEO4J_URI.');
  }
  if (!source.remote) await listInputs(request.inputs);
  const asksFor = (option: string): boolean => Boolean(Reflect.get(reading, option));
  const planned: PlannedLoad = {
    schema,
    storesOptional: asksFor('publications'),
    needsEarlier: request.add === true,
    expectsBolt: request.via ? request.via === 'bolt' : asksFor('roster') || asksFor('affiliation'),
  };
  const readAndStore = async (): Promise<{ loaded: Summary<LoadDocument<Found, Kinds>>; storedSchema: Schema }> => {
    const { read, notStored } = await prepareAndRead(connection, planned, reporter, (earlier, progress) => {
      const recorded = recordedOptions(reading);
      const inputs = request.add ? withEarlierInputs(request.inputs, earlier, recorded, reporter) : request.inputs;
      return readSource(source, inputs, reading, progress, { newestFirst: request.add });
    });
    const { graph, summary, origin } = read;
    const { counts } = origin;
    const provenance = { ...origin, notStored };
    const allowShrinking = async (leaving: number, stored: number): Promise<void> => {
      if (!request.replace) await confirmShrinking(session, schema, leaving, stored);
    };
    const { via, verify } = request;
    const indexesLater = afterwards !== undefined;
    const storing = { graph, provenance, via, verify, indexesLater, allowShrinking, beforeChange };
    const stored = await storeGraph(connection, schema, storing, reporter).finally(graph.close);
    const loaded = summaryOf({ ...(counts as Record<Kinds, number>), ...summary, ...stored }, [
      ...describeReading('Loaded', schema, counts, summary),
      describeWriting(stored),
      ...describeMoves(stored.moved),
    ]);
    return { loaded, storedSchema: graph.schema };
  };
  return connection.exclusively(`${schema.command} load`, async () => {
    // The graph in memory is let go before the work that follows.
    const { loaded, storedSchema } = await readAndStore();
    await afterwards?.(loaded);
    await createTextIndexes(await connection.database(), storedSchema);
    return loaded;
  });
}

/** The new inputs come first: of two records with one key, the one that is read first counts. */
function withEarlierInputs(
  inputs: readonly string[],
  earlier: Dataset | undefined,
  options: Record<string, unknown>,
  reporter: Reporter,
): readonly string[] {
  if (earlier === undefined || (earlier.sample && earlier.finished)) return inputs;
  for (const path of earlier.sources) {
    if (path !== '-' && !/^\/(dev|proc)\//.test(path) && existsSync(path)) continue;
    throw new UsageError(
      `--add reads the earlier inputs again, but ${path === '-' ? 'standard input' : path} is gone. ` +
        'Put it back, or name all the inputs and leave out --add.',
    );
  }
  if (JSON.stringify(options) !== JSON.stringify(earlier.options)) {
    reporter.warn(
      `The earlier inputs were loaded with other options, ${JSON.stringify(earlier.options)}; this load's apply to them all.`,
    );
  }
  return [...new Set([...inputs.map(absolute), ...earlier.sources])];
}

async function confirmShrinking(session: Session, schema: Schema, leaving: number, stored: number): Promise<void> {
  const effect = `This load would remove ${formatCount(leaving)} of the ${formatCount(stored)} stored ${schema.main.plural}.`;
  if (await session.confirm(`${effect} Go ahead?`)) return;
  throw new UsageError(
    `${effect} Nothing was changed. Use --replace to go ahead, or --add to read the earlier inputs as well.`,
  );
}
