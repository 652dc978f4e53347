/** dblp as a library: the jobs of the command line, on the same database. docs/library.md says what they return. */
import * as findingConflicts from './api/conflicts.js';
import * as findingExperts from './api/experts.js';
import * as explaining from './api/explain.js';
import * as exporting from './api/export.js';
import * as findingFields from './api/fields.js';
import * as reviewing from './api/groups.js';
import { callJob, optionsForStep, type CommonOptions } from './api/library.js';
import * as loading from './api/load.js';
import * as listingPapers from './api/papers.js';
import * as querying from './api/query.js';
import * as ranking from './api/rank.js';
import type { ReportOptions as ReportJobOptions } from './api/report-plan.js';
import * as reporting from './api/report.js';
import type { Collected } from './api/result.js';
import { checkRoster, type RosterDocument, type RosterOptions as RosterJobOptions } from './api/roster.js';
import * as running from './api/run.js';
import * as searching from './api/search.js';
import { status as readStatus } from './api/status.js';
import type { SubmissionConflictsDocument } from './api/submission-conflicts.js';
import type { ListSource } from './common/list-source.js';
import type { ArticleRow, AuthorRow, ReportDocument, VenueRow } from './results/document.js';
import type { SearchDocument } from './results/found.js';
import type { Status } from './results/status.js';

export { DatabaseError, DblpError, InputError, UsageError } from './common/errors.js';
export type { Reporter } from './common/reporter.js';
export type { RosterOutcome } from './names/types.js';
export type { VenueOutcome } from './names/venues/types.js';
export type { RankingSummary } from './rank/describe.js';
export type { ConnectionSettings } from './store/connection.js';
export type { CommonOptions, ListSource, Status };

type NotOfRun = 'inputs' | 'spark' | 'sparkConf' | 'sparkScript';

export type LoadOptions = CommonOptions & Omit<loading.LoadOptions, 'inputs'>;
export type RankOptions = CommonOptions & Omit<ranking.RankOptions, 'delete'>;
export type DeleteOptions = CommonOptions & { readonly delete: string };
export type ReportOptions = CommonOptions & ReportJobOptions;
export type RunOptions = CommonOptions & Omit<running.RunOptions, NotOfRun>;
export type ExplainOptions = CommonOptions & Omit<explaining.ExplainOptions, 'name'>;
export type ExportOptions = CommonOptions & exporting.ExportOptions;
export type QueryOptions = CommonOptions & Omit<querying.QueryOptions, 'query'>;
export type RosterOptions = CommonOptions & Omit<RosterJobOptions, 'file'>;
export type SearchOptions = CommonOptions & Omit<searching.SearchOptions, 'text'>;
export type PapersOptions = CommonOptions & listingPapers.PapersOptions;
export type ConflictsOptions = CommonOptions & findingConflicts.ConflictsOptions;
export type ExpertsOptions = CommonOptions & findingExperts.ExpertsOptions;
export type GroupsOptions = CommonOptions & reviewing.GroupsOptions;
export type FieldsOptions = CommonOptions & findingFields.FieldsOptions;
export type WikiLoadOptions = CommonOptions & Omit<loading.WikiLoadOptions, 'inputs'>;
export type WikiRankOptions = CommonOptions & Omit<ranking.WikiRankOptions, 'delete'>;
export type WikiReportOptions = CommonOptions & reporting.WikiReportOptions;
export type WikiRunOptions = CommonOptions & Omit<running.WikiRunOptions, NotOfRun>;
export type WikiExplainOptions = CommonOptions & Omit<explaining.WikiExplainOptions, 'name'>;
export type WikiExportOptions = CommonOptions & exporting.WikiExportOptions;

type AnyReport = Omit<Collected<ReportDocument>, 'authors' | 'venues' | 'articles'> & {
  /** With `format`, and no `out`: the report in that format. */
  readonly text?: string;
  /** The same for the format `xlsx`. */
  readonly workbook?: Uint8Array;
};

type AnyRun<Load, Report> = Pick<AnyReport, 'text' | 'workbook'> & {
  readonly load: Load;
  readonly rank: RankResult;
  readonly report: Omit<Report, 'text' | 'workbook'>;
};

export type LoadResult = loading.DblpLoadDocument;
export type RankResult = ranking.RankDocument;
export type DeleteResult = ranking.DeleteDocument;
export type ReportResult = AnyReport & { readonly authors: readonly AuthorRow[]; readonly venues: readonly VenueRow[] };
export type RunResult = AnyRun<LoadResult, ReportResult>;
export type ExplainResult = explaining.ExplainDocument & { readonly text?: string };
export type ExportResult = Collected<exporting.ExportDocument> & { readonly text?: string };
export type QueryResult = Collected<querying.QueryDocument> & { readonly text?: string };
export type RosterResult = RosterDocument & { readonly text?: string; readonly workbook?: Uint8Array };
export type SearchResult = SearchDocument & { readonly text?: string };
export type PapersResult = listingPapers.PapersDocument & Pick<AnyReport, 'text' | 'workbook'>;
export type ConflictsResult = findingConflicts.ConflictsDocument & Pick<AnyReport, 'text' | 'workbook'>;
export type SubmissionConflictsResult = SubmissionConflictsDocument & Pick<AnyReport, 'text' | 'workbook'>;
export type ExpertsResult = Collected<findingExperts.ExpertsDocument> & Pick<AnyReport, 'text' | 'workbook'>;
export type GroupsResult = reviewing.GroupsDocument & Pick<AnyReport, 'text' | 'workbook'>;
export type FieldsResult = findingFields.FieldsDocument & Pick<AnyReport, 'text' | 'workbook'>;
export type WikiLoadResult = loading.WikiLoadDocument;
export type WikiReportResult = AnyReport & { readonly articles: readonly ArticleRow[] };
export type WikiRunResult = AnyRun<WikiLoadResult, WikiReportResult>;

/** Reads DBLP files or folders, and makes the stored graph equal to them. */
export async function load(inputs: readonly string[], options: LoadOptions = {}): Promise<LoadResult> {
  return callJob(loading.load, { ...optionsForStep('load', options), inputs });
}

/** Runs PageRank, and stores the scores on the nodes. With `delete`, it deletes that ranking instead. */
export function rank(options: DeleteOptions): Promise<DeleteResult>;
export function rank(options?: RankOptions): Promise<RankResult>;
export async function rank(options: RankOptions | DeleteOptions = {}): Promise<RankResult | DeleteResult> {
  return callJob(ranking.rank, optionsForStep('rank', options));
}

/** The best authors and venues of a stored ranking. */
export async function report(options: ReportOptions = {}): Promise<ReportResult> {
  return { authors: [], venues: [], ...(await callJob(reporting.report, optionsForStep('report', options))) };
}

/** Load, rank and report in turn. With `engine: 'memory'` it needs no database, and stores nothing. */
export async function run(inputs: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const result = (await callJob(running.run, { ...options, inputs })) as RunResult;
  const { authors = [], venues = [] } = result.report;
  return { ...result, report: { ...result.report, authors, venues } };
}

/** Where the score of one author or venue comes from. */
export function explain(name: string, options: ExplainOptions = {}): Promise<ExplainResult> {
  return callJob(explaining.explain, { ...options, name });
}

/** The ranked network, as lists of nodes and links or in files. */
export function exportNetwork(options: ExportOptions = {}): Promise<ExportResult> {
  return callJob(exporting.exportNetwork, options);
}

/** Runs a shipped query by its name, or Cypher. With neither, it lists the shipped queries. */
export async function query(nameOrCypher?: string, options: QueryOptions = {}): Promise<QueryResult> {
  const { rows, ...result } = await callJob(querying.query, { ...options, query: nameOrCypher });
  // A query runs once, so its rows go either into the text or into the list.
  return rows && result.text === undefined ? { ...result, rows } : result;
}

/** Whom each line of a roster matches in the loaded graph. */
export function roster(file: ListSource, options: RosterOptions = {}): Promise<RosterResult> {
  return callJob(checkRoster, { ...options, file });
}

/** Authors, venues and stored titles by their words. */
export function search(text: string, options: SearchOptions = {}): Promise<SearchResult> {
  return callJob(searching.search, { ...options, text });
}

/** The publications of the author `name`, of a pair, or of a roster. They must have been loaded. */
export function papers(options: PapersOptions): Promise<PapersResult> {
  return callJob(listingPapers.papers, options);
}

/** Who on a roster has written with whom. With `submissions`: who on it must not judge which paper. */
export function conflicts(
  options: ConflictsOptions & Required<Pick<ConflictsOptions, 'submissions'>>,
): Promise<SubmissionConflictsResult>;
export function conflicts(options: ConflictsOptions): Promise<ConflictsResult>;
export function conflicts(options: ConflictsOptions): Promise<ConflictsResult | SubmissionConflictsResult> {
  return callJob(findingConflicts.conflicts, options);
}

/** The people and venues that fit `text`, or each of `submissions`. Publications must have been loaded. */
export function experts(options: ExpertsOptions): Promise<ExpertsResult> {
  return callJob(findingExperts.experts, options);
}

/** The review of a roster: totals for its groups, the links between them, and its partners. */
export function groups(options: GroupsOptions): Promise<GroupsResult> {
  return callJob(reviewing.groups, options);
}

/** The research fields of the loaded graph. They are found and stored if they are not yet. */
export function fields(options: FieldsOptions = {}): Promise<FieldsResult> {
  return callJob(findingFields.fields, options);
}

/** Where the database is, what is loaded, and which rankings exist. */
export function status(options: CommonOptions = {}): Promise<Status> {
  return callJob(readStatus, options);
}

/** Reads Wikipedia's revisions, and stores the link graph as of a date. */
export function wikiLoad(inputs: readonly string[], options: WikiLoadOptions = {}): Promise<WikiLoadResult> {
  return callJob(loading.wikiLoad, { ...options, inputs });
}

export function wikiRank(options: DeleteOptions): Promise<DeleteResult>;
export function wikiRank(options?: WikiRankOptions): Promise<RankResult>;
export function wikiRank(options: WikiRankOptions | DeleteOptions = {}): Promise<RankResult | DeleteResult> {
  return callJob(ranking.wikiRank, options);
}

export async function wikiReport(options: WikiReportOptions = {}): Promise<WikiReportResult> {
  return { articles: [], ...(await callJob(reporting.wikiReport, options)) };
}

export async function wikiRun(inputs: readonly string[], options: WikiRunOptions = {}): Promise<WikiRunResult> {
  return (await callJob(running.wikiRun, { ...options, inputs })) as WikiRunResult;
}

export function wikiExplain(title: string, options: WikiExplainOptions = {}): Promise<ExplainResult> {
  return callJob(explaining.wikiExplain, { ...options, name: title });
}

export function wikiExport(options: WikiExportOptions = {}): Promise<ExportResult> {
  return callJob(exporting.wikiExport, options);
}
