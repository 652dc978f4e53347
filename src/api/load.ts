/** `dblp load` and `dblp wiki load`. */
import { existsSync } from 'node:fs';
import { UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { formatCount } from '../common/wording.js';
import type { Graph } from '../graph/graph.js';
import type { Schema } from '../graph/schema.js';
import { listInputs } from '../input/files.js';
import { checkOptions } from '../options/check.js';
import { asksForSpark } from '../options/engines.js';
import {
  DBLP_READ_OPTIONS,
  LOAD_OPTIONS,
  storedOptions,
  WIKI_LOAD_OPTIONS,
  WIKI_READ_OPTIONS,
  type StoreOptions,
} from '../options/load.js';
import { isGiven, pickOptions, type OptionsOf } from '../options/option.js';
import { describeReading, describeWriting } from '../output/summaries/load.js';
import type { DblpSummary } from '../sources/dblp/read-dblp.js';
import type { WikipediaSummary } from '../sources/wikipedia/read-wikipedia.js';
import { describeMoves } from '../store/additions/messages.js';
import type { Dataset, DatasetOrigin } from '../store/dataset.js';
import type { ImportedScores } from '../store/scores.js';
import { storeGraph, type StoreRequest, type StoreResult } from '../store/store-graph.js';
import { createTextIndexes } from '../store/text-index.js';
import { Writer } from '../store/writer.js';
import { prepareAndRead, type PlannedLoad } from './prepare-load.js';
import { absolute, readSource } from './read-source.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';
import { DBLP_SOURCE, WIKIPEDIA_SOURCE, type ReadHints, type Source } from './sources.js';

export type LoadOptions = OptionsOf<typeof LOAD_OPTIONS>;
export type WikiLoadOptions = OptionsOf<typeof WIKI_LOAD_OPTIONS>;

/** The source's summary, what was written, and the size of each kind under its plural. */
type LoadDocument<Found, Kinds extends string> = Found & StoreResult & Readonly<Record<Kinds, number>>;

export type DblpLoadDocument = LoadDocument<DblpSummary, 'authors' | 'venues' | 'collaborations' | 'publishedAt'>;
export type WikiLoadDocument = LoadDocument<WikipediaSummary, 'articles' | 'links'>;

export function load(session: Session, given: LoadOptions): Promise<Summary<DblpLoadDocument>> {
  const options = checkOptions(LOAD_OPTIONS, given);
  return loadSource(session, DBLP_SOURCE, pickOptions(DBLP_READ_OPTIONS, options), options);
}

export async function wikiLoad(session: Session, given: WikiLoadOptions): Promise<Summary<WikiLoadDocument>> {
  const options = checkOptions(WIKI_LOAD_OPTIONS, given);
  const reading = pickOptions(WIKI_READ_OPTIONS, options);
  if (!asksForSpark(options)) return loadSource(session, WIKIPEDIA_SOURCE, reading, options);
  const { inputs, read } = (await import('../spark/load-source.js')).wikipediaOnSpark(options);
  return loadSource(session, { ...WIKIPEDIA_SOURCE, remote: true, read }, reading, { ...options, inputs });
}

async function loadSource<Reading extends object, Found extends object, Kinds extends string>(
  session: Session,
  source: Source<Reading, Found>,
  reading: Reading,
  options: StoreOptions,
): Promise<Summary<LoadDocument<Found, Kinds>>> {
  await checkLoad(session, source, options);
  return session.asWriter(`${source.network.schema.command} load`, async (writer) => {
    const { loaded, storedSchema } = await readAndStore<Reading, Found, Kinds>(session, writer, {
      source,
      reading,
      options,
    });
    await createTextIndexes(await writer.database(), storedSchema);
    return loaded;
  });
}

/** Refuses what can be refused without the write lock. */
export async function checkLoad(
  session: Session,
  { remote }: { readonly remote?: boolean },
  { via, inputs }: StoreOptions,
): Promise<void> {
  if (via === 'import' && (await session.connect()).managed === undefined) {
    throw new UsageError('A bulk import works on the managed server only. Leave out --via import, or unset NEO4J_URI.');
  }
  if (!remote) await listInputs(inputs);
}

/** What a ranking that follows may add to a load. */
export interface LoadSteps extends Pick<ReadHints, 'withLists'> {
  /** May refuse the graph that was read, before any of it is stored, or give scores to store with it. */
  readonly beforeStoring?: (
    graph: Graph,
    origin: Omit<DatasetOrigin, 'notStored'>,
  ) => Promise<ImportedScores | undefined>;
}

interface LoadJob<Reading extends object, Found extends object>
  extends LoadSteps, Pick<StoreRequest, 'ranksNext' | 'beforeChange'> {
  readonly source: Source<Reading, Found>;
  readonly reading: Reading;
  readonly options: StoreOptions;
}

/** Reads the inputs, and makes the stored graph equal to them. The caller adds the search indexes of `storedSchema`. */
export async function readAndStore<Reading extends object, Found extends object, Kinds extends string>(
  session: Session,
  writer: Writer,
  { source, reading, options, ranksNext, beforeChange, beforeStoring, withLists }: LoadJob<Reading, Found>,
): Promise<{ loaded: Summary<LoadDocument<Found, Kinds>>; storedSchema: Schema }> {
  const { reporter } = session;
  const { schema } = source.network;
  const { add, replace, via, verify } = options;
  const planned: PlannedLoad = {
    schema,
    storesOptional: isGiven(reading, 'publications'),
    needsEarlier: add === true,
    expectsBolt: via ? via === 'bolt' : isGiven(reading, 'roster') || isGiven(reading, 'affiliation'),
  };
  const { read, notStored } = await prepareAndRead(writer, planned, reporter, (earlier, progress) => {
    const inputs = add ? withEarlierInputs(options.inputs, earlier, storedOptions(reading), reporter) : options.inputs;
    return readSource(source, inputs, reading, progress, { newestFirst: add, withLists });
  });
  const { graph, summary, origin } = read;
  const { counts } = origin;
  const allowShrinking = async (leaving: number, stored: number): Promise<void> => {
    if (!replace) await confirmShrinking(session, schema, leaving, stored);
  };
  const request = {
    graph,
    provenance: { ...origin, notStored },
    via,
    verify,
    ranksNext,
    allowShrinking,
    beforeChange,
  };
  const store = async (): Promise<StoreResult> => {
    const scores = await beforeStoring?.(graph, origin);
    return storeGraph(writer, schema, { ...request, scores }, reporter);
  };
  const stored = await store().finally(graph.close);
  const loaded = summaryOf({ ...(counts as Record<Kinds, number>), ...summary, ...stored }, [
    ...describeReading('Loaded', schema, counts, summary),
    describeWriting(stored),
    ...describeMoves(stored.moved),
  ]);
  return { loaded, storedSchema: graph.schema };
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
