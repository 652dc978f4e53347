/** `dblp query`: a shipped query by its name, or the user's own Cypher. With neither, the list of shipped ones. */
import { UsageError } from '../common/errors.js';
import { silent } from '../common/reporter.js';
import { formatCount, listed, shellWord } from '../common/wording.js';
import { readTextFile } from '../input/text-file.js';
import { checkOptions, refuseTogether } from '../options/check.js';
import type { OptionsOf } from '../options/option.js';
import { QUERY_OPTIONS } from '../options/questions.js';
import { formatTable } from '../output/formats/index.js';
import type { Cells, Table, Text } from '../output/table.js';
import { ranksNoVenues } from '../rank/settings.js';
import { queryCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { shippedValues, splitParameters, typedValues, type Given } from '../store/query/parameters.js';
import type { Answer, Query } from '../store/query/run-query.js';
import { shippedQueries, shippedQuery, type ShippedQuery } from '../store/query/shipped.js';
import type { Result } from './result.js';
import type { Session } from './session.js';
import { NETWORKS } from './sources.js';

export type QueryOptions = OptionsOf<typeof QUERY_OPTIONS>;

export interface QueryDocument {
  readonly columns?: readonly string[];
  readonly rows?: AsyncIterable<Cells>;
  /** With `write`. */
  readonly changes?: Answer['changes'];
  /** With `show`. */
  readonly name?: string;
  readonly cypher?: string;
  /** With no query. */
  readonly queries?: readonly Pick<ShippedQuery, 'name' | 'summary' | 'parameters'>[];
}

/** No Cypher statement is a single word. */
export function isQueryName(typed: string): boolean {
  return /^[\w./\\-]{2,}$|^\w$/.test(typed);
}

export async function query(session: Session, unchecked: QueryOptions): Promise<Result<QueryDocument>> {
  const options = checkOptions(QUERY_OPTIONS, unchecked);
  refuseTogether(options, 'show', ['file', 'param', 'write']);
  const { query: typed, file, write = false, show } = options;
  const given = splitParameters(options.param ?? []);
  if (typed !== undefined && file !== undefined) throw new UsageError('Give a query or --file, not both.');
  if (typed !== undefined && isQueryName(typed)) {
    if (/[./\\]/.test(typed)) {
      throw new UsageError(`"${typed}" looks like a file. Run: dblp query --file ${shellWord(typed)}`);
    }
    if (!show) return answerQuery(session, await prepareShipped(session, typed, given), options, 'shipped');
    const { name, source } = shippedQuery(typed);
    return { document: { name, cypher: source }, text: [source] };
  }
  if (show) throw new UsageError('--show needs the name of a shipped query. "dblp query" lists them.');
  const path = typed === '-' ? typed : file;
  const text = path === undefined ? typed : await readTextFile(path);
  if (text === undefined && given.size === 0 && !write) return listQueries(session, options);
  if (!text?.trim()) {
    throw new UsageError("There is no query to run. Give a shipped query's name, Cypher, --file, or - for a pipe.");
  }
  const schemas = NETWORKS.map(({ schema }) => schema);
  return answerQuery(session, { text, values: typedValues(text, given), write, schemas }, options, 'typed');
}

function listQueries(session: Session, options: QueryOptions): Result<QueryDocument> {
  const queries = shippedQueries().map(({ name, summary, parameters }) => ({ name, summary, parameters }));
  const rows = queries.map((one) => ({ ...one, parameters: one.parameters.map(({ name }) => name).join(' ') }));
  async function* text(): AsyncGenerator<string> {
    session.reporter.info('Run one with "dblp query NAME --param NAME=VALUE", or pipe Cypher into "dblp query -".');
    yield* tableText(session, { columns: ['name', 'parameters', 'summary'], rows }, options);
  }
  return { document: { queries }, text: text() };
}

async function prepareShipped(session: Session, name: string, given: Given): Promise<Query> {
  const shipped = shippedQuery(name);
  const values = shippedValues(shipped, given);
  const { openRanking } = await import('../results/stored/open-ranking.js');
  const { withKeys } = await import('../store/lookup/query-subjects.js');
  const { database, dataset, ranking } = await openRanking(await session.connect(), DBLP_NETWORK);
  // With no venue given, a query starts from those with the highest scores.
  if (!ranking.network.venues && shipped.text.includes(':Venue) WHERE') && !values.venue)
    throw ranksNoVenues(`The query ${name}${'venue' in values ? ' without --param venue=NAME' : ''}`);
  warnOfCaveats(queryCaveats(dataset), session.reporter);
  const { requirePublications } = await import('../results/stored/papers.js');
  const { hasOptionalKinds } = await import('../store/dataset.js');
  if (shipped.needsPublications) requirePublications(DBLP_NETWORK.schema, dataset);
  else if (shipped.text.includes(':Publication') && !hasOptionalKinds(DBLP_NETWORK.schema, dataset))
    session.reporter.info('The papers are counted, but have titles only after a load with --publications.');
  const keyed = await withKeys(database, DBLP_NETWORK, values, session.reporter, ranking.roster?.members);
  return { text: shipped.text, values: keyed, write: false };
}

async function answerQuery(
  session: Session,
  prepared: Query,
  options: QueryOptions,
  origin: 'shipped' | 'typed',
): Promise<Result<QueryDocument>> {
  const { reporter } = session;
  const { runQuery } = await import('../store/query/run-query.js');
  const { briefValue, plainValue } = await import('../store/query/values.js');
  const connection = await session.connect();
  const { columns, rows, changes } = await runQuery(connection, connection.settings, prepared, reporter);

  let found = false;
  async function* cells(convert: (value: unknown) => unknown): AsyncGenerator<Cells> {
    for await (const row of rows) {
      found = true;
      yield Object.fromEntries(columns.map((column, at) => [column, convert(row[at])]));
    }
    if (!found && origin === 'shipped') await tellOfWayThroughPages(session, prepared);
  }
  async function* text(): AsyncGenerator<string> {
    if (changes) reporter.info(describeChanges(changes));
    if (columns.length === 0) return;
    const exact = options.format === 'tsv' || options.format === 'csv';
    const table = { columns, rows: cells(exact ? plainValue : briefValue), plainNumbers: origin === 'typed' };
    yield* tableText(session, table, options);
    if (!found) reporter.info('The query found nothing.');
  }
  return { document: { columns, rows: cells(plainValue), changes }, text: text() };
}

/** A query that found nothing because it left disambiguation pages out says how to let them in. */
async function tellOfWayThroughPages(session: Session, prepared: Query): Promise<void> {
  if (prepared.values.disambiguation !== false) return;
  const { runQuery } = await import('../store/query/run-query.js');
  const connection = await session.connect();
  const withPages = { ...prepared, values: { ...prepared.values, disambiguation: true } };
  const rows: unknown[] = [];
  for await (const row of (await runQuery(connection, connection.settings, withPages, silent)).rows) rows.push(row);
  if (rows.length === 0) return;
  session.reporter.warn(
    'They are joined only through a disambiguation page, which pools many people and so may join strangers. ' +
      'To see that chain and its papers, add --param disambiguation=true.',
  );
}

function tableText({ width }: Session, table: Table, { format = 'table', noHeader }: QueryOptions): Text {
  return formatTable(table, format, { header: !noHeader, width });
}

function describeChanges(changes: NonNullable<Answer['changes']>): string {
  const words = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const parts = Object.entries(changes).map(([name, count]) => `${words(name)}: ${formatCount(count)}`);
  return parts.length > 0 ? `Done; ${listed(parts)}.` : 'Done; Neo4j counted no changes.';
}
