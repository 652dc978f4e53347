/** Reads who or what a node is, beyond its row in a report. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { linkParameters } from '../../rank/link-values.js';
import { membersByKey } from '../../rank/plan.js';
import { cypher, expression } from '../../store/cypher.js';
import { addressOf } from '../dblp-address.js';
import type { Profile } from '../explain/explanation.js';
import type { YearSpan } from '../reader.js';
import type { ReportRow } from '../row-order.js';
import type { StoredRanking } from './stored-ranking.js';

export async function readProfile(
  open: StoredRanking,
  kind: RankedKind,
  row: ReportRow,
): Promise<Omit<Profile, 'years'>> {
  const own = membersByKey(open.ranking, kind).get(row.key)?.keys ?? [row.key];
  const { label, key, name } = kind;
  const query = cypher('explain/names', { label, key, name });
  const stored = await open.database.read<{ names: string[]; orcid: string | null }>(query, { own });
  const dblpName = stored[0].names[0];
  return {
    aliases: [...new Set(stored.flatMap(({ names }) => names))].filter((alias) => alias !== row.name),
    orcid: stored.find(({ orcid }) => orcid !== null)?.orcid ?? null,
    url: open.dataset.sample ? null : (addressOf(kind, row.key, dblpName) ?? null),
  };
}

export async function readYears(
  { database, ranking }: StoredRanking,
  kind: RankedKind,
  key: string,
): Promise<YearSpan | null> {
  const link = ranking.network.venueLinks;
  if (link?.years === undefined) return null;
  const query = cypher('explain/years', {
    ...{ from: link.from.label, type: link.type, to: link.to.label, years: link.years },
    own: kind === link.from ? 'author' : 'venue',
    counted: ranking.roster ? expression`$standIns[author.key] IS NOT NULL` : expression`true`,
  });
  const own = membersByKey(ranking, kind).get(key)?.keys ?? [key];
  const [years] = await database.read<YearSpan | { first: null }>(query, { ...linkParameters(ranking), own });
  return years.first === null ? null : years;
}
