/** Finds the fields of the stored graph, and stores them. The caller holds the write lock. */
import { inStep, type Reporter } from '../common/reporter.js';
import type { RankedKind, RankedNetwork } from '../graph/ranked-network.js';
import { writeProperties } from '../rank/batches.js';
import type { Gds } from '../rank/gds.js';
import { withGds } from '../rank/projection.js';
import { clearDepartedNodes } from '../store/bolt/remove.js';
import { cypher } from '../store/cypher.js';
import type { Database } from '../store/database.js';
import type { Dataset } from '../store/dataset.js';
import { countByField, writeFields, type StoredField } from '../store/field-records.js';
import { awaitIndexes, createIndex, dropIndex } from '../store/indexes.js';
import { AUTHOR_FIELD, VENUE_FIELD } from '../store/ownership.js';
import { Writer } from '../store/writer.js';
import { groupVenues, type CommunityDetection } from './group-venues.js';
import { AuthorVenues } from './ties.js';
import { fieldsOfGroups, fieldsOfTable, joinVolumes, papersIn, type NamedField, type StoredVenue } from './venues.js';

interface VenueLists {
  readonly lists: readonly number[][];
  readonly percent: number;
}

const VENUES_LISTED = 10;
const AUTHORS_AT_ONCE = 10_000;
const BATCHES_AT_ONCE = 8;

export function findFields(
  writer: Writer,
  { schema, subjects }: RankedNetwork,
  dataset: Dataset,
  reporter: Reporter,
): Promise<StoredField[]> {
  return withGds(writer, reporter, async (gds) => {
    const { database } = gds;
    const venues = await database.read<StoredVenue>(cypher('fields/venues'));
    await writeFields(database, schema, dataset);
    const fields = dataset.venueFields
      ? fieldsOfTable(venues, dataset.venueFields)
      : await fieldsFromAuthors(gds, venues, reporter);

    await numberVenues(
      database,
      fields.map((field) => field.venues.flatMap(({ keys }) => keys)),
    );
    await assignAuthors(gds, subjects, reporter);
    const [authors, pages] = await Promise.all(
      [subjects.label, subjects.disambiguationLabel!].map((label) => countByField(database, label, AUTHOR_FIELD)),
    );
    const stored = fields.map((field, number) => ({
      name: field.name,
      venues: field.venues.reduce((sum, { keys }) => sum + keys.length, 0),
      papers: papersIn(field),
      authors: authors.get(number) ?? 0,
      disambiguationPages: pages.get(number) ?? 0,
      largestVenues: field.venues.slice(0, VENUES_LISTED).map(({ name }) => name),
    }));
    await writeFields(database, schema, dataset, stored);
    return stored;
  });
}

async function fieldsFromAuthors(gds: Gds, stored: readonly StoredVenue[], reporter: Reporter): Promise<NamedField[]> {
  const venues = joinVolumes(stored);
  // A number is much cheaper to read than a key, so until the fields are known, each venue is a field of its own.
  await numberVenues(
    gds.database,
    venues.map(({ keys }) => keys),
  );
  const authors = await readAuthorVenues(gds.database, reporter);
  const papers = venues.map((venue) => venue.papers);
  const groups = await inStep(reporter, 'Grouping the venues', () => groupVenues(papers, authors, leidenOn(gds)));
  return fieldsOfGroups(venues, groups);
}

/** `fields` holds the keys of the venues that get each number. */
async function numberVenues(database: Database, fields: readonly (readonly string[])[]): Promise<void> {
  await database.write(cypher('fields/write-venues', { field: VENUE_FIELD }), { fields });
}

function readAuthorVenues(database: Database, reporter: Reporter): Promise<AuthorVenues> {
  const query = cypher('fields/author-venues', { number: VENUE_FIELD });
  return inStep(
    reporter,
    'Reading who publishes where',
    async (step) => {
      const authors = new AuthorVenues();
      const batches = database.stream<VenueLists>(query, { atOnce: AUTHORS_AT_ONCE }, BATCHES_AT_ONCE);
      for await (const { lists, percent } of batches) {
        for (const numbers of lists) authors.add(new Set(numbers));
        step.update(percent);
      }
      return authors;
    },
    { total: 100, unit: '%' },
  );
}

function leidenOn(gds: Gds): CommunityDetection {
  let projections = 0;
  return async (links) => {
    const graph = `${gds.graph}-venues-${projections++}`;
    await gds.call(cypher('fields/project-ties'), {
      graph,
      from: links.map(({ from }) => from),
      to: links.map(({ to }) => to),
      weights: links.map(({ weight }) => weight),
    });
    return async (resolution) =>
      (await gds.call<{ communities: number[][] }>(cypher('fields/communities'), { graph, resolution })).communities;
  };
}

/** Gives each author the field that has most of their papers. The venues have theirs already. */
async function assignAuthors(gds: Gds, authors: RankedKind, reporter: Reporter): Promise<void> {
  const { database } = gds;
  const graph = `${gds.graph}-in-fields`;
  await gds.step('Projecting the graph', cypher('fields/project-papers'), { property: VENUE_FIELD });
  await inStep(reporter, "Finding each author's field", async () => {
    await gds.call(cypher('fields/without-general'), { filtered: graph });
    await gds.call(cypher('fields/main-field'), { graph, property: AUTHOR_FIELD });
  });
  await dropIndex(database, authors, AUTHOR_FIELD);
  const write = { step: 'Writing the fields', label: authors.label, property: AUTHOR_FIELD, parameters: { graph } };
  await writeProperties(gds, write, reporter);
  await clearDepartedNodes(database, [AUTHOR_FIELD, VENUE_FIELD]);
  await inStep(reporter, 'Indexing the fields', async () => {
    await createIndex(database, authors, AUTHOR_FIELD);
    await awaitIndexes(database);
  });
}
