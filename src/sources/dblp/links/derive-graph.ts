/** Derives the graph of `schema.ts` from the tables: who wrote with whom, who published where, and the counts of both. */
import type { Step } from '../../../common/reporter.js';
import type { Graph, IntegerColumn, NodeColumn, NodeTable } from '../../../graph/graph.js';
import { findNeighbours } from '../../../graph/neighbours.js';
import { stretchOf } from '../../../graph/paper-index.js';
import { withOptionalKinds } from '../../../graph/schema-variants.js';
import type { NodeKind } from '../../../graph/schema.js';
import { AUTHOR, DBLP, VENUE } from '../schema.js';
import { countById, type DblpTables } from '../tables/tables.js';
import { indexPapers } from './index-papers.js';
import { linkTables } from './link-table.js';
import { publicationNodes } from './publication-nodes.js';

/**
 * Progress is in percent. `overwrite` saves 120 MB on the whole of dblp by reusing the memory of
 * `tables.authorships`; do not use that table afterwards. Stored publications need it, so then it is left alone.
 * With `withLists`, the graph keeps the lists of neighbours that are found on the way.
 */
export async function deriveGraph(
  tables: DblpTables,
  step: Step,
  { overwrite = false, withLists = false } = {},
): Promise<Graph> {
  const { publications, authorships, venues } = tables;
  const { disambiguation, ...people } = tables.people;
  const authorCount = people.key.ids.length;
  const venueCount = venues.key.ids.length;
  const authorPapers = countById(authorships.people, authorCount);
  const { firstYear, lastYear } = activeYears(tables);
  const { details } = publications;
  const places = overwrite && !details ? authorships.people : new Int32Array(authorships.people.length);
  const index = await indexPapers(tables, authorPapers, places);
  const degrees = await findNeighbours(index, {
    stretch: stretchOf(index),
    withLists,
    onProgress: (share) => step.update(50 + 50 * share),
  });

  const authorTable = nodeTableOf(AUTHOR, authorCount, {
    ...people,
    papers: integerColumn(authorPapers),
    coauthors: integerColumn(degrees.coauthors),
    venues: integerColumn(degrees.venues),
    firstYear: integerColumn(firstYear),
    lastYear: integerColumn(lastYear),
  });
  const venueTable = nodeTableOf(VENUE, venueCount, {
    ...venues,
    papers: integerColumn(countById(publications.venues, venueCount)),
    authors: integerColumn(degrees.authors),
  });
  const nodes = [{ ...authorTable, disambiguation }, venueTable];
  const links = linkTables(index, { coauthors: sum(degrees.coauthors) / 2, venues: sum(degrees.authors) });
  const papers = { index, lists: degrees.lists };
  if (details === undefined) return { schema: DBLP, nodes, links, papers };
  const stored = publicationNodes(tables, details);
  return {
    schema: withOptionalKinds(DBLP),
    nodes: [...nodes, stored.nodes],
    links: [...links, ...stored.links],
    papers,
    close: details.texts.close.bind(details.texts),
  };
}

/** By author; -1 for one who has no paper with a year. */
function activeYears({ publications, authorships, people }: DblpTables): Record<'firstYear' | 'lastYear', Int32Array> {
  const { years } = publications;
  const { offsets, people: authors } = authorships;
  const firstYear = new Int32Array(people.key.ids.length).fill(-1);
  const lastYear = firstYear.slice();
  for (let id = 0; id < years.length; id++) {
    const year = years[id];
    for (let row = offsets[id]; year > 0 && row < offsets[id + 1]; row++) {
      const author = authors[row];
      if (year > lastYear[author]) lastYear[author] = year;
      if (year < firstYear[author] || firstYear[author] < 0) firstYear[author] = year;
    }
  }
  return { firstYear, lastYear };
}

function integerColumn(values: Int32Array): IntegerColumn {
  return { type: 'integer', values };
}

function nodeTableOf(kind: NodeKind, size: number, columns: Record<string, NodeColumn>): NodeTable {
  return { kind, size, columns: kind.properties.map((property) => columns[property]) };
}

function sum(counts: Int32Array): number {
  return counts.reduce((total, count) => total + count, 0);
}
