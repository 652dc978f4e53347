/** What `dblp search` found, as a table for each kind. */
import { describeRosterName } from '../names/shared-names.js';
import type { FoundAuthor, SearchDocument } from '../results/found.js';
import { briefNames, markedTitle } from '../results/papers/paper.js';
import type { FullTable } from './table.js';

export function yearsOf({ firstYear, lastYear }: FoundAuthor): string | undefined {
  if (firstYear === null) return undefined;
  return firstYear === lastYear ? String(firstYear) : `${firstYear}-${lastYear}`;
}

export function searchTables({
  authors = [],
  venues = [],
  publications = [],
}: SearchDocument): Record<keyof SearchDocument, FullTable> {
  return {
    authors: {
      columns: ['name', 'key', 'papers', 'affiliation', 'orcid', 'aliases', 'years'],
      rows: authors.map((one) => ({
        ...one,
        name: one.disambiguation ? `${one.name} (disambiguation page)` : one.name,
        years: yearsOf(one),
        aliases: [...one.aliases, ...(one.rosterNames ?? []).map(describeRosterName)].join('; ') || undefined,
      })),
    },
    venues: { columns: ['name', 'key', 'papers', 'authors'], rows: venues.map((one) => ({ ...one })) },
    publications: {
      columns: ['year', 'title', 'venue', 'authors'],
      rows: publications.map((one) => ({ ...one, title: markedTitle(one), authors: briefNames(one.authors) })),
    },
  };
}
