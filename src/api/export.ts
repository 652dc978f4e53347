/** `dblp export` and `dblp wiki export`. */
import { UsageError } from '../common/errors.js';
import { nameOfList } from '../common/list-source.js';
import { silent } from '../common/reporter.js';
import { counted, listed } from '../common/wording.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { checkOptions, refuseTogether } from '../options/check.js';
import { EXPORT_FORMATS } from '../options/formats.js';
import { inputFilesOf, type OptionsOf } from '../options/option.js';
import { EXPORT_OPTIONS, WIKI_EXPORT_OPTIONS } from '../options/questions.js';
import { DEFAULT_TOP } from '../options/report.js';
import { destinationOf } from '../output/export/destination.js';
import { networkFiles, networkText } from '../output/export/render-network.js';
import { adviceOnEndings, folderWarning, writeFiles } from '../output/write-files.js';
import { summarize, type RankingSummary } from '../rank/describe.js';
import { listsPeople } from '../results/column-table.js';
import { kindsOf } from '../results/columns.js';
import type { Attribute, AttributeValues } from '../results/export/network.js';
import { nodeAttributesOf, readNetwork } from '../results/export/read-network.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { historyOfRanking } from './history.js';
import type { Result } from './result.js';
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

const BYTES_PER_LINK = { gexf: 170, graphml: 150, csv: 55 };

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

  const nodeAttributes = chosenAttributes(nodeAttributesOf(kindsOf(ranked, kind, request), request), options.columns);
  const sources = await openReportSources(session, ranked, options, request, { fields: false });
  // On a terminal, a progress bar would be drawn into the middle of what is printed.
  const printsToTerminal = folder === undefined && session.width !== undefined;
  const progress = printsToTerminal ? silent : reporter;
  const network = { ...(await readNetwork(sources, request, reporter, progress)), nodeAttributes };
  const { description, notes, directed, read } = network;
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
  const expectedBytes = network.knownLinks * BYTES_PER_LINK[format];
  const files = await writeFiles(folder, networkFiles(network, destination), {
    expectedBytes,
    inputs: inputFilesOf(EXPORT_OPTIONS, options),
  });
  reporter.info(`Wrote ${counted(read.nodes, 'node')} and ${counted(read.links, 'link')} to ${listed(files)}.`);
  const warning = folder === options.out && folderWarning(folder, adviceOnEndings(EXPORT_FORMATS));
  if (warning) reporter.warn(warning);
  return { document: { ...document, counts: read, files } };
}

function chosenAttributes(all: readonly Attribute[], columns: readonly string[] | undefined): readonly Attribute[] {
  const named = (column: string): Attribute => {
    const attribute = all.find(({ name }) => name === column);
    if (attribute) return attribute;
    throw new UsageError(
      `There is no column "${column}". Choose from ${listed(
        all.map(({ name }) => name),
        'or',
      )}.`,
    );
  };
  return columns ? [...new Set(columns)].map(named) : all;
}

async function* flatRecords(
  batches: AsyncIterable<readonly { values: AttributeValues }[]>,
): AsyncGenerator<AttributeValues> {
  for await (const batch of batches) for (const { values, ...fields } of batch) yield { ...fields, ...values };
}
