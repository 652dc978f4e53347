/** Reads stored publications. */
import { UsageError } from '../../common/errors.js';
import type { Schema } from '../../graph/schema.js';
import { cypher } from '../../store/cypher.js';
import type { Database } from '../../store/database.js';
import { hasOptionalKinds, type Dataset } from '../../store/dataset.js';
import type { Paper, YearWindow } from '../papers/paper.js';

/** A row of cypher/papers/describe.cypher. */
interface PaperRow extends Omit<Paper, 'authors' | 'coauthors' | 'edited'> {
  readonly people: [key: string, name: string, role: string, position: number][];
  readonly allAuthors: string[] | null;
}

export function requirePublications(schema: Schema, dataset: Dataset): void {
  if (hasOptionalKinds(schema, dataset)) return;
  throw new UsageError(
    'The graph holds no publications, because it was loaded without --publications. ' +
      'Run the same "dblp load" again with that flag. It about doubles the store; with --roster it costs little.',
  );
}

/** `$from` and `$to` for a year that is 0 where it is unknown. Such a paper is in no window. */
export function windowParameters({ from, to }: YearWindow): Required<YearWindow> {
  const isOpen = from === undefined && to === undefined;
  return { from: isOpen ? 0 : Math.max(1, from ?? 1), to: to ?? Number.MAX_SAFE_INTEGER };
}

/** The publications of the authors `keys`, newest first. With `others`, only those shared with one of these. */
export async function readPapersOf(
  database: Database,
  keys: readonly string[],
  others: readonly string[] | undefined,
  years: YearWindow,
): Promise<Paper[]> {
  const query = cypher('papers/of-people', { describe: cypher('papers/describe') });
  const subjects = new Set([...keys, ...(others ?? [])]);
  const papers: Paper[] = [];
  for await (const row of database.stream<PaperRow>(query, {
    keys,
    others: others ?? null,
    ...windowParameters(years),
  })) {
    papers.push(paperOfRow(row, subjects));
  }
  return papers;
}

/** In the order of the keys. */
export async function readPapersByKey(database: Database, keys: readonly string[]): Promise<Paper[]> {
  const rows = await database.read<PaperRow>(cypher('papers/by-keys', { describe: cypher('papers/describe') }), {
    keys,
  });
  return rows.map((row) => paperOfRow(row, new Set()));
}

function paperOfRow({ people, allAuthors, ...row }: PaperRow, subjects: ReadonlySet<string>): Paper {
  const authors = allAuthors ?? people.map(([, name]) => name);
  const ownPlaces = people.flatMap(([key, , , position]) => (subjects.has(key) ? [position - 1] : []));
  const { key, year, title, type, venue, doi, url } = row;
  return {
    ...{ key, year, title, type, venue, authors },
    coauthors: authors.filter((_, place) => !ownPlaces.includes(place)),
    ...{ edited: people.every(([, , role]) => role === 'editor'), doi, url },
  };
}
