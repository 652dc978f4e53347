/** `dblp report` and `dblp wiki report`. */
import { basename, dirname, extname, join, resolve } from 'node:path';
import { factOf, noteText } from '../common/note.js';
import { inStep } from '../common/reporter.js';
import { sameFiles } from '../common/same-file.js';
import { commandLine, listed, shellWord } from '../common/wording.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { checkOptions } from '../options/check.js';
import { EXTENSIONS, isBare, REPORT_FORMATS } from '../options/formats.js';
import { inputFilesOf, type OptionsOf } from '../options/option.js';
import { REPORT_OPTIONS, WIKI_REPORT_OPTIONS } from '../options/report.js';
import {
  PAGE_NAME,
  renderFiles,
  renderText,
  renderWorkbook,
  reportFileName,
  type ReportFile,
} from '../output/render.js';
import { folderWarning, previousPath, setAside, writeFiles } from '../output/write-files.js';
import { periodFigureOf } from '../results/column-table.js';
import { kindsOf } from '../results/columns.js';
import { documentOf, type ReportDocument } from '../results/document.js';
import { methodsParagraph } from '../results/methods.js';
import { checkPeriodColumns, withPeriodColumns, withPeriodLists } from '../results/period-columns.js';
import { provenanceForReaders, provenanceForScripts, type Provenance } from '../results/provenance.js';
import { buildReport } from '../results/build-report.js';
import { cautionsOf, type Report, type ReportRequest, type ReportSources } from '../results/report.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { historyOfRanking } from './history.js';
import { isPaged, streamedPageOf, type Paging } from './paging.js';
import { reportPlanOf, type ReportOptions, type ReportPlan } from './report-plan.js';
import { summaryOf, type Shown } from './result.js';
import { columnChooser, withColourColumn } from './roster-columns.js';
import type { Session } from './session.js';
import { criteriaOf } from './shortlist.js';
import { openReportSources } from './stored-report.js';

export type WikiReportOptions = OptionsOf<typeof WIKI_REPORT_OPTIONS>;

export interface ShownReport {
  readonly report: Report;
  readonly request: ReportRequest;
  readonly provenance: Provenance;
}

const BYTES_PER_ROW = 80;

export function report(session: Session, given: ReportOptions): Promise<Shown<ReportDocument, ShownReport>> {
  return reportStored(session, DBLP_NETWORK, checkOptions(REPORT_OPTIONS, given));
}

export function wikiReport(session: Session, given: WikiReportOptions): Promise<Shown<ReportDocument, ShownReport>> {
  return reportStored(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_REPORT_OPTIONS, given));
}

async function reportStored(
  session: Session,
  network: RankedNetwork,
  options: ReportOptions,
): Promise<Shown<ReportDocument, ShownReport>> {
  const plan = reportPlanOf(network, options, inputFilesOf(REPORT_OPTIONS, options), session.width);
  const chooseNamed = columnChooser(options.columns, plan.checkColumns, session.reporter);
  const chooseColumns = withColourColumn(chooseNamed, options.colourBy);
  await plan.readExcluded();
  const sources = await openReportSources(session, network, options, plan.request, { chooseColumns });
  return reportRanking(session, sources, plan);
}

/** Lists a ranking, as text or in files. */
export async function reportRanking(
  { reporter }: Session,
  sources: ReportSources,
  plan: ReportPlan,
): Promise<Shown<ReportDocument, ShownReport>> {
  const { options, request, layout: planned, inputs: named, inMemory } = plan;
  const { open } = sources;
  checkPeriodColumns(kindsOf(open.ranking.network, request.kind, request), request.columns, open.ranking.periods);
  const criteria = sources.shortlistReader && (await criteriaOf(plan, sources.shortlistReader, reporter));
  const found = pagedReport(await buildReport({ ...sources, criteria }, request, reporter), options);
  const layout = { ...planned, columns: found.chosenColumns };
  const { format } = layout;
  const { out } = options;
  const step = { command: 'report', declared: REPORT_OPTIONS, options };
  const history = { ...(await historyOfRanking(sources, step)), inMemory };
  const [forScripts, provenance] = [provenanceForScripts(history), provenanceForReaders(history)];
  const shown = { report: found, request, provenance };
  if (options.methods) {
    const methods = methodsParagraph(found, request, provenance);
    const withoutLists = documentOf({ ...found, sections: [], emptyKind: undefined }, forScripts);
    return { ...summaryOf({ ...withoutLists, methods }, [methods]), shown };
  }
  const document = documentOf(withPeriodLists(found, request, reporter), forScripts);
  const showsPeriods = layout.columns?.some(periodFigureOf) ?? format !== 'tsv';
  const width = format === 'table' && out === undefined && !layout.columns ? layout.width : undefined;
  const table = showsPeriods ? withPeriodColumns(found, request, reporter, width) : found;
  const lines = [found.heading, ...found.notes.map(noteText), ...cautionsOf(found)];
  const about = { title: found.title, notes: [...found.caveats.map(factOf), ...lines], provenance };
  const tellNotes = (): void => {
    if (isBare(format) || format === 'xlsx' || !layout.header) for (const line of lines) reporter.info(line);
    if (request.bands && format === 'tsv' && !layout.columns)
      reporter.warn(
        'A tsv holds the bands only with --columns name,score,bestRank,worstRank. Add that, or --format csv.',
      );
    if (found.shortlist && format === 'tsv' && !layout.columns)
      reporter.warn(
        'A tsv holds only names and scores, so it is no use to --compare later. --format csv keeps the ranks.',
      );
  };
  async function* text(): AsyncGenerator<string | Uint8Array> {
    if (format === 'xlsx') return yield* renderWorkbook(table.sections, layout, about, reporter);
    if (format !== 'html') return yield* renderText(table, { ...layout, format });
    const [{ readPage }, { renderPage }] = await Promise.all([
      import('../results/page/read-page.js'),
      import('../output/html/render-page.js'),
    ]);
    yield await renderPage(
      await readPage(found, { ...request, colourBy: options.colourBy }, provenance, reporter),
      reporter,
    );
  }
  async function* printed(): AsyncGenerator<string | Uint8Array> {
    tellNotes();
    yield* text();
  }
  if (out === undefined) return { document, text: printed(), shown };

  tellNotes();
  const contents: ReportFile[] =
    format === 'html'
      ? [{ name: PAGE_NAME, content: text() }]
      : renderFiles(table, { ...layout, format }, about, reporter);
  const most = Math.min(
    request.top ?? Infinity,
    found.shortlist?.list.size ?? sources.roster?.members.length ?? Infinity,
  );
  const rows = found.sections.reduce((sum, { kind }) => sum + Math.min(most, open.ranking.sizes[kind.plural]), 0);
  const inputs = [...named, ...filesLoadedFrom(named, open.dataset)];
  const compared = [...(sources.saved?.lists.values() ?? [])].map(({ file }) => file);
  const keep = sameFiles(
    contents.map(({ name }) => join(out, name)),
    compared,
  );
  const files = await inStep(reporter, `Writing to ${out}`, () =>
    writeFiles(out, contents, { expectedBytes: rows * BYTES_PER_ROW, inputs, keep }),
  );
  reporter.info(`Wrote ${listed(files)}.`);
  if (keep.length > 0) reporter.info(`The report that it was compared with is now ${listed(keep.map(previousPath))}.`);
  if (found.emptyKind && format !== 'html')
    await setAside(join(out, reportFileName(found.emptyKind, format)), inputs, reporter);
  const meant = commandForFile(
    open.ranking.network,
    { ...options, roster: request.roster, exclude: request.exclude },
    out,
  );
  const warning = folderWarning(
    out,
    meant
      ? `For one file of that name, remove it and run: ${meant}`
      : 'The kind of file in it is chosen with --format.',
  );
  if (warning) reporter.warn(warning);
  return { document: { ...document, files }, shown };
}

function pagedReport(whole: Report, page: Paging): Report {
  if (!isPaged(page)) return whole;
  const sections = whole.sections.map(({ rows, deepPage, leavers, ...section }) => ({
    ...section,
    async *rows() {
      yield* (await deepPage?.(page.offset ?? 0)) ?? streamedPageOf(rows(), page);
    },
    leavers: leavers && (() => streamedPageOf(leavers(), page)),
  }));
  return { ...whole, sections };
}

/** The files within the named folders, and those that `--add` read again, if this command made the load. */
function filesLoadedFrom(named: readonly string[], { sources, inputs }: ReportSources['open']['dataset']): string[] {
  const isOwnLoad = named.some((path) => sources.includes(resolve(path)));
  return isOwnLoad ? (inputs?.files.map(({ path }) => path) ?? []) : [];
}

/** If `out` looks like the name of a file, the command that writes that file. */
function commandForFile({ schema }: RankedNetwork, options: ReportOptions, out: string): string | undefined {
  const ending = /[\\/]$/.test(out) ? '' : extname(out).slice(1).toLowerCase().replace(/^htm$/, 'html');
  const format = REPORT_FORMATS.find((one) => EXTENSIONS[one] === ending);
  const command = (changes: object): string =>
    commandLine(`${schema.command} report`, { ...options, ...changes }, 'venue');
  if (ending === 'json') return `${command({ out: undefined, format: undefined, json: true })} > ${shellWord(out)}`;
  if (format === undefined) return undefined;
  if (basename(out) === PAGE_NAME) return command({ format, out: dirname(out) });
  const all = options.all || (isBare(format) && options.top === undefined);
  return `${command({ format, all, out: undefined })} > ${shellWord(out)}`;
}
