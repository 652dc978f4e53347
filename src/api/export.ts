/** `dblp export` and `dblp wiki export`. */
import { UsageError } from '../common/errors.js';
import { nameOfList } from '../common/list-source.js';
import { silent, type Reporter } from '../common/reporter.js';
import { counted, listed } from '../common/wording.js';
import type { RankedKind, RankedNetwork } from '../graph/ranked-network.js';
import { rosterColumn } from '../names/roster-cells.js';
import { checkOptions, refuseTogether } from '../options/check.js';
import { EXTENSIONS, type ExportFormat } from '../options/formats.js';
import { inputFilesOf, type OptionsOf } from '../options/option.js';
import { EXPORT_OPTIONS, WIKI_EXPORT_OPTIONS } from '../options/questions.js';
import { DEFAULT_TOP } from '../options/report.js';
import { destinationOf, formatsByEnding } from '../output/export/destination.js';
import { networkFiles, networkText } from '../output/export/render-network.js';
import { FEWEST_ITEMS } from '../output/export/vosviewer.js';
import { adviceOnEndings, folderWarning, writeFiles } from '../output/write-files.js';
import { summarize, type RankingSummary } from '../rank/describe.js';
import { listsPeople, type Extras } from '../results/column-table.js';
import { kindsOf, takesRoster } from '../results/columns.js';
import {
  attributeOf,
  isIdOrLabel,
  knownAttributes,
  usualAttributes,
  YEAR_COLUMNS,
} from '../results/export/attributes.js';
import type { AttributeValues, Network, NetworkNode } from '../results/export/network.js';
import { readNetwork } from '../results/export/read-network.js';
import { needsFields } from '../results/fields.js';
import { chosenAmong, ownColumnName, refuseUnknownColumns } from '../results/own-columns.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { readYears } from '../results/stored/years.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { historyOfRanking } from './history.js';
import type { ChooseColumns } from './people.js';
import type { Result } from './result.js';
import { columnChooser } from './roster-columns.js';
import type { Session } from './session.js';
import { openReportSources } from './stored-report.js';

export type ExportOptions = OptionsOf<typeof EXPORT_OPTIONS>;
export type WikiExportOptions = OptionsOf<typeof WIKI_EXPORT_OPTIONS>;

export interface ExportDocument {
  readonly ranking: RankingSummary;
  readonly notes: readonly string[];
  readonly directed: boolean;
  readonly provenance: Provenance;
  /** Without `out`. The nodes must be read before the links. */
  readonly nodes?: AsyncIterable<AttributeValues>;
  readonly links?: AsyncIterable<AttributeValues>;
  /** With `out`. */
  readonly counts?: Readonly<Record<'nodes' | 'links', number>>;
  readonly files?: readonly string[];
}

const BYTES_PER_LINK = { gexf: 170, graphml: 150, csv: 55, vosviewer: 85 };

export function exportNetwork(session: Session, given: ExportOptions): Promise<Result<ExportDocument>> {
  return exportFrom(session, DBLP_NETWORK, checkOptions(EXPORT_OPTIONS, given));
}

export function wikiExport(session: Session, given: WikiExportOptions): Promise<Result<ExportDocument>> {
  return exportFrom(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_EXPORT_OPTIONS, given));
}

async function exportFrom(
  session: Session,
  ranked: RankedNetwork,
  options: ExportOptions,
): Promise<Result<ExportDocument>> {
  refuseTogether(options, 'top', ['all']);
  const { reporter } = session;
  const { kind, disambiguation, affiliation } = options;
  const roster = options.roster === undefined ? undefined : nameOfList(options.roster);
  const top = options.top ?? (options.all || listsPeople({ roster, affiliation }) ? Infinity : DEFAULT_TOP);
  const request = {
    kind,
    disambiguation,
    roster,
    affiliation,
    top: top === Infinity ? undefined : top,
  };
  const destination = destinationOf(options.format, options.out);
  const { format, folder } = destination;

  const kinds = kindsOf(ranked, kind, request);
  const extras = { ...request, hasFields: ranked.venues !== undefined };
  const chooseColumns = checkedColumns(kinds, extras, options, format, reporter);
  const fields = needsFields(options);
  const sources = await openReportSources(session, ranked, options, request, { fields, chooseColumns });
  const ofRoster = sources.roster?.columns ?? [];
  const colourBy = options.colourBy === undefined ? undefined : ofRoster.at(-1)!.heading;
  const chosen = chosenAmong(options.columns, ofRoster);
  const forVosviewer = format === 'vosviewer';
  // VOSviewer's users colour a network by its years.
  const years = forVosviewer ? knownAttributes(kinds, extras).filter((name) => YEAR_COLUMNS.includes(name)) : [];
  const named = chosen.names ?? [...usualAttributes(kinds, request), ...years, ...chosen.own.keys()];
  const columns = [...new Set(colourBy === undefined ? named : [...named, ownColumnName(colourBy)])].filter(
    (column) => !isIdOrLabel(column),
  );

  // On a terminal, a progress bar would be drawn into the middle of what is printed.
  const printsToTerminal = folder === undefined && session.width !== undefined;
  const progress = printsToTerminal ? silent : reporter;
  const findYears = columns.some((name) => YEAR_COLUMNS.includes(name))
    ? readYears.bind(null, sources.open)
    : undefined;
  const found = await readNetwork(sources, { ...request, columns }, reporter, progress, findYears);
  const { description, notes, directed } = found;
  let { read } = found;
  let network: Network = { ...found, colourBy, nodeAttributes: columns.map(attributeOf) };
  if (forVosviewer || columns.includes('community')) {
    const { withCommunities } = await import('../output/export/communities.js');
    const held = await withCommunities(network, forVosviewer, reporter);
    network = held;
    if (forVosviewer) read = { ...read, links: held.pairs };
  }
  if (forVosviewer && read.nodes < FEWEST_ITEMS)
    reporter.warn(`VOSviewer opens no network of fewer than ${FEWEST_ITEMS} nodes, and this one has ${read.nodes}.`);
  const history = await historyOfRanking(sources, { command: 'export', declared: EXPORT_OPTIONS, options });
  const provenance = provenanceForScripts(history);
  const document = { ranking: summarize(sources.open.ranking), notes, directed, provenance };
  const tellNotes = (): void => [description, ...notes].forEach((line) => reporter.info(line));

  if (folder === undefined) {
    async function* text(): AsyncGenerator<string> {
      tellNotes();
      if (format === 'csv')
        reporter.info('These are the links. With --out, the nodes and their scores are written too.');
      yield* networkText(network, format);
    }
    const lists = { nodes: flatRecords(network.nodes()), links: flatRecords(network.links()) };
    return { document: { ...document, ...lists }, text: text() };
  }
  tellNotes();
  const expectedBytes = found.knownLinks * BYTES_PER_LINK[format];
  const files = await writeFiles(folder, networkFiles(network, destination), {
    expectedBytes,
    inputs: inputFilesOf(EXPORT_OPTIONS, options),
  });
  reporter.info(`Wrote ${counted(read.nodes, 'node')} and ${counted(read.links, 'link')} to ${listed(files)}.`);
  const warning =
    folder === options.out &&
    folderWarning(folder, adviceOnEndings(formatsByEnding(options.format).map((one) => EXTENSIONS[one])));
  if (warning) reporter.warn(warning);
  return { document: { ...document, counts: read, files } };
}

/** Refuses what can be refused without the database. What depends on a roster's headings waits for `chooseColumns`. */
function checkedColumns(
  kinds: readonly RankedKind[],
  extras: Extras,
  { columns = [], colourBy }: ExportOptions,
  format: ExportFormat,
  reporter: Reporter,
): ChooseColumns {
  if (colourBy !== undefined && extras.roster === undefined)
    throw new UsageError(
      '--colour-by names a column of a roster. Add --roster FILE, even if the load or the ranking had it.',
    );
  if (colourBy !== undefined && format !== 'gexf' && format !== 'vosviewer')
    throw new UsageError(
      `The format ${format} has no colours. Choose gexf or vosviewer, or give the column to --columns.`,
    );
  const typed = columns.filter((column) => !isIdOrLabel(column));
  const choices = { ours: knownAttributes(kinds, extras), hasPeople: kinds.some(takesRoster) };
  const check = (headings?: readonly string[]): void => refuseUnknownColumns(typed, { ...choices, headings });
  if (extras.roster === undefined) check();
  const choose = columnChooser(typed, check, reporter);
  // The one for the colours comes last.
  return (roster) => [...choose(roster), ...(colourBy === undefined ? [] : [rosterColumn(roster, colourBy)])];
}

async function* flatRecords(
  batches: AsyncIterable<readonly Pick<NetworkNode, 'values' | 'point'>[]>,
): AsyncGenerator<AttributeValues> {
  for await (const batch of batches)
    for (const { values, point, ...fields } of batch) yield { ...fields, ...point, ...values };
}
