/** `dblp fields`: the research fields of the loaded graph, which are found once and then kept. */
import type { Reporter } from '../common/reporter.js';
import { counted } from '../common/wording.js';
import { findFields } from '../fields/find-fields.js';
import { checkOptions } from '../options/check.js';
import type { OptionsOf } from '../options/option.js';
import { FIELDS_OPTIONS } from '../options/questions.js';
import { fieldCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { DBLP } from '../sources/dblp/schema.js';
import { refuseEditedGraph } from '../store/counts.js';
import { openLoadedGraph, warnIfEdited, type Dataset } from '../store/dataset.js';
import { NO_SINGLE_FIELD, readFields, type StoredField } from '../store/field-records.js';
import { checkServer } from '../store/server-check.js';
import { Writer } from '../store/writer.js';
import { historyOfGraph } from './history.js';
import type { Result } from './result.js';
import type { Session } from './session.js';
import { printedOrWritten, tableDestination, tableWithNotes } from './table-output.js';

export type FieldsOptions = OptionsOf<typeof FIELDS_OPTIONS>;

export interface FieldsDocument {
  /** Whether the fields were found from shared authors, or given by the `field` column of `load --venues`. */
  readonly source: 'authors' | 'table';
  /** Largest first, and last the venues of no single field. `authors` leaves out disambiguation pages. */
  readonly fields: readonly Omit<StoredField, 'disambiguationPages'>[];
  readonly provenance: Provenance;
  readonly files?: readonly string[];
}

const VENUES_IN_TABLE = 5;
const BYTES_PER_FIELD = 600;

export async function fields(session: Session, given: FieldsOptions): Promise<Result<FieldsDocument>> {
  const options = checkOptions(FIELDS_OPTIONS, given);
  const destination = tableDestination(session, 'fields', FIELDS_OPTIONS, options);
  const { dataset, stored } = await currentFields(session);
  warnIfEdited(DBLP, dataset, session.reporter);
  const caveats = fieldCaveats(dataset);
  warnOfCaveats(caveats, session.reporter);
  const history = await historyOfGraph(
    { schema: DBLP, dataset },
    { command: 'fields', declared: FIELDS_OPTIONS, options },
  );
  const document: FieldsDocument = {
    provenance: provenanceForScripts(history),
    source: dataset.venueFields ? 'table' : 'authors',
    fields: [...stored.slice(1), stored[0]]
      .filter(({ venues }) => venues > 0)
      .map(({ disambiguationPages, ...field }) => ({ ...field, authors: field.authors - disambiguationPages })),
  };
  const isBrief = destination.format === 'table' || destination.format === 'markdown';
  const content = tableWithNotes(session, destination, {
    name: 'fields',
    caveats,
    history,
    notes: describeFields(document),
    columns: ['name', 'venues', 'papers', 'authors', 'largestVenues'],
    rows: document.fields.map((field) => ({
      ...field,
      largestVenues: field.largestVenues.slice(0, isBrief ? VENUES_IN_TABLE : undefined).join('; '),
    })),
  });
  return printedOrWritten(session, destination, document, content, stored.length * BYTES_PER_FIELD);
}

interface CurrentFields {
  readonly dataset: Dataset;
  readonly stored: readonly StoredField[];
}

/** The fields of the graph as it is. Only if they have to be found is anything written, or locked. */
async function currentFields(session: Session): Promise<CurrentFields> {
  const { database, dataset } = await openLoadedGraph(await session.connect(), DBLP);
  const stored = await readFields(database, DBLP, dataset);
  if (typeof stored === 'object') return { dataset, stored };
  return session.asWriter('dblp fields', (writer) => updateFields(writer, session.reporter));
}

/** Finds and stores the fields, unless the graph as it is has them. */
export async function updateFields(writer: Writer, reporter: Reporter): Promise<CurrentFields> {
  const { database, dataset } = await openLoadedGraph(writer, DBLP);
  const stored = await readFields(database, DBLP, dataset);
  if (typeof stored === 'object') return { dataset, stored };
  await checkServer(database);
  await refuseEditedGraph(database, DBLP, dataset.counts);
  return { dataset, stored: await findFields(writer, DBLP_NETWORK, dataset, reporter) };
}

function describeFields({ source, fields: all }: FieldsDocument): string[] {
  const own = all.filter(({ name }) => name !== NO_SINGLE_FIELD);
  const isFound = source === 'authors';
  const others = isFound ? 'general and unconnected venues' : 'the venues to which it gives none';
  return [
    `${counted(own.length, 'field')}, ${isFound ? 'found from the authors whom venues share' : 'as the table of venues names them'}. ` +
      "An author's field is the one that has most of their papers.",
    ...(own.length < all.length
      ? [`"${NO_SINGLE_FIELD}" holds ${others}, and the authors who publish nowhere else.`]
      : []),
    '"dblp report --field NAME" ranks within one; the name of any of its venues will do.',
  ];
}
