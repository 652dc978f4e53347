/** The fields of a stored ranking's nodes. */
import { UsageError } from '../../common/errors.js';
import { didYouMean } from '../../common/suggest.js';
import { listed } from '../../common/wording.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { fold } from '../../names/fold.js';
import { withoutVolume } from '../../names/venues/venue-names.js';
import { isFiltered, scoreProperty } from '../../rank/plan.js';
import { cypher } from '../../store/cypher.js';
import { countByField, type StoredField } from '../../store/field-records.js';
import { VENUE_FIELD } from '../../store/ownership.js';
import type { RankingFields } from '../reader.js';
import { remembered } from './remembered.js';
import { fieldProperty, storedRows } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

type Sizes = ReadonlyMap<number, number>;

const BYTES_PER_FIELD = 100;

export async function openFields(open: StoredRanking, all: readonly StoredField[]): Promise<RankingFields> {
  const names = all.map(({ name }) => name);
  const sizes = new Map<RankedKind, Sizes[]>();
  for (const kind of open.ranking.network.kinds) sizes.set(kind, await sizesOf(open, kind, all));
  const fields: RankingFields = {
    names,
    sizeOf(kind, field) {
      const [nodes, disambiguationPages = 0] = sizes.get(kind)!.map((one) => one.get(names.indexOf(field)) ?? 0);
      return { nodes, disambiguationPages };
    },
    rows: (kind, field, wanted) => storedRows({ ...open, fields }, kind, wanted, names.indexOf(field)),
    find: (text) => findField(open, all, text.trim()),
  };
  return fields;
}

/** The numbers of nodes, and of disambiguation pages. Only a ranking of a part of the graph has to count its own. */
async function sizesOf(open: StoredRanking, kind: RankedKind, all: readonly StoredField[]): Promise<Sizes[]> {
  const { database, ranking } = open;
  if (isFiltered(ranking)) {
    const labels = [kind.label, kind.disambiguationLabel].filter((label) => label !== undefined);
    const count = (): Promise<Sizes[]> =>
      Promise.all(labels.map((label) => countByField(database, label, fieldProperty(kind), scoreProperty(ranking))));
    return remembered(open, ['field sizes', kind.plural, all], count, () => BYTES_PER_FIELD * all.length);
  }
  const counts = kind.role === 'venues' ? (['venues'] as const) : (['authors', 'disambiguationPages'] as const);
  return counts.map((count) => new Map(all.map((field, number) => [number, field[count]])));
}

/** By a field's name, or a venue's key or name; failing those, whatever the case, accents and volume. */
async function findField({ database }: StoredRanking, all: readonly StoredField[], text: string): Promise<string> {
  const names = all.filter(({ venues }) => venues > 0).map(({ name }) => name);
  if (names.includes(text)) return text;
  const [{ venues }] = await database.read<{ venues: [key: string, name: string, field: number][] }>(
    cypher('fields/of-venues', { field: VENUE_FIELD }),
  );
  const loose = (name: string): string => fold(withoutVolume(name));
  const wanted = loose(text);
  const named = names.find((name) => fold(name) === fold(text));
  const fits =
    [
      venues.filter(([key]) => key === text),
      venues.filter(([, name]) => name === text),
      named === undefined ? venues.filter(([key, name]) => [loose(key), loose(name)].includes(wanted)) : [],
    ].find((found) => found.length > 0) ?? [];
  const numbers = new Set(fits.map(([, , field]) => field));
  if (numbers.size === 1) return all[fits[0][2]].name;
  if (numbers.size > 1) {
    const choices = fits.map(([key, , field]) => `${key} (in "${all[field].name}")`);
    throw new UsageError(`--field "${text}" could be ${listed(choices, 'or')}. Give one of these keys.`);
  }
  if (named !== undefined) return named;
  const advice = didYouMean(text, [...names, ...new Set(venues.map(([, name]) => withoutVolume(name)))]);
  throw new UsageError(`There is no field or venue "${text}".${advice} "dblp fields" lists the fields.`);
}
