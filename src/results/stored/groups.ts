/** Answers a review's questions from Neo4j. */
import type { Schema } from '../../graph/schema.js';
import { cypher } from '../../store/cypher.js';
import { detailOf, hasOptionalKinds, type LoadedGraph } from '../../store/dataset.js';
import { cypherSet } from '../../store/lookup/stored-people.js';
import type { GroupsReader, YearCounts } from '../groups/reader.js';
import { windowParameters, type YearWindow } from '../papers/paper.js';

type CoauthorRow = [string, string, boolean, string[] | null, string[], number, number];

export function storedGroupsReader({ database, dataset }: LoadedGraph, schema: Schema): GroupsReader {
  const byYear =
    (query: string) =>
    async (sets: readonly (readonly string[])[]): Promise<YearCounts[]> =>
      (await database.read<{ counts: YearCounts }>(cypher(query), { sets })).map(({ counts }) => counts);
  const around = (keys: readonly string[], inside: readonly string[], years: YearWindow): Record<string, unknown> => ({
    ...{ keys, inside: cypherSet(inside) },
    ...windowParameters(years),
  });
  const publications: GroupsReader['publications'] = {
    papersByYear: byYear('groups/papers-by-year'),
    async outsideAuthors(...search) {
      return (await database.read<{ papers: string[][] }>(cypher('groups/outside-authors'), around(...search)))[0]
        .papers;
    },
  };
  return {
    async pairsAmong(keys, years) {
      const parameters = { keys, wanted: cypherSet(keys), ...windowParameters(years) };
      const rows = await database.read<{ key: string; others: string[] }>(cypher('groups/pairs'), parameters);
      return rows.flatMap(({ key, others }) => others.map((other) => [key, other] as const));
    },
    authorshipsByYear: byYear('groups/authorships-by-year'),
    async coauthorsOutside(...search) {
      const query = cypher('groups/coauthors-outside', { affiliations: detailOf(dataset, 'other', 'affiliations') });
      const [{ rows }] = await database.read<{ rows: CoauthorRow[] }>(query, around(...search));
      return rows.map(([key, name, disambiguation, affiliations, keys, coauthorships, lastYear]) => {
        return { key, name, disambiguation, affiliations: affiliations ?? [], with: keys, coauthorships, lastYear };
      });
    },
    publications: hasOptionalKinds(schema, dataset) ? publications : undefined,
  };
}
