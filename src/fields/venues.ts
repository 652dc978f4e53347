/** Venues as fields see them: the volumes of one conference together, and the names of the largest. */
import { withoutVolume } from '../names/venues/venue-names.js';
import { NO_SINGLE_FIELD } from '../store/field-records.js';

export interface StoredVenue {
  readonly key: string;
  readonly name: string;
  readonly papers: number;
}

/** `ECCV (3)` and `ECCV (17)` are one. */
export interface WholeVenue {
  readonly name: string;
  readonly keys: readonly string[];
  readonly papers: number;
}

export interface NamedField {
  readonly name: string;
  /** Largest first. */
  readonly venues: readonly WholeVenue[];
}

const VENUES_IN_NAME = 3;
/** A name takes another venue only while it stays this short. */
const LONGEST_NAME = 45;

/** Largest first, in an order that depends on nothing but the venues. */
export function joinVolumes(venues: readonly StoredVenue[]): WholeVenue[] {
  const wholes = new Map<string, { name: string; keys: string[]; papers: number }>();
  for (const { key, name, papers } of venues.toSorted((a, b) => (a.key < b.key ? -1 : 1))) {
    const id = withoutVolume(key);
    const whole = wholes.get(id) ?? { name: withoutVolume(name), keys: [], papers: 0 };
    whole.keys.push(key);
    whole.papers += papers;
    wholes.set(id, whole);
  }
  return [...wholes.values()].sort((a, b) => b.papers - a.papers);
}

export function papersIn({ venues }: NamedField): number {
  return venues.reduce((sum, { papers }) => sum + papers, 0);
}

/** Fields that are named by their largest venues. `groups` holds places in `venues`. */
export function fieldsOfGroups(venues: readonly WholeVenue[], groups: readonly (readonly number[])[]): NamedField[] {
  const taken = new Set([NO_SINGLE_FIELD]);
  const fields = groups.map((group) => {
    const own = group.toSorted((a, b) => a - b).map((at) => venues[at]);
    const plain = nameOf(own);
    // Two series may have one name.
    const name = taken.has(plain) ? `${plain} (${own[0].keys[0]})` : plain;
    taken.add(name);
    return { name, venues: own };
  });
  const grouped = new Set(groups.flat());
  return inStoredOrder(
    fields,
    venues.filter((_, at) => !grouped.has(at)),
  );
}

/** The fields that the `field` column of a table of venues gives, by each venue's key. */
export function fieldsOfTable(venues: readonly StoredVenue[], table: Readonly<Record<string, string>>): NamedField[] {
  const fieldOf = ({ key }: StoredVenue): string => (Object.hasOwn(table, key) ? table[key] : NO_SINGLE_FIELD);
  const venuesOf = (name: string): WholeVenue[] => joinVolumes(venues.filter((venue) => fieldOf(venue) === name));
  const names = [...new Set(venues.map(fieldOf))].filter((name) => name !== NO_SINGLE_FIELD);
  return inStoredOrder(
    names.map((name) => ({ name, venues: venuesOf(name) })),
    venuesOf(NO_SINGLE_FIELD),
  );
}

/** The venues of no single field, and then the fields, largest first. */
function inStoredOrder(fields: NamedField[], others: readonly WholeVenue[]): NamedField[] {
  fields.sort((a, b) => papersIn(b) - papersIn(a) || (a.name < b.name ? -1 : 1));
  return [{ name: NO_SINGLE_FIELD, venues: others }, ...fields];
}

function nameOf(venues: readonly WholeVenue[]): string {
  const names = [...new Set(venues.map(({ name }) => name))].slice(0, VENUES_IN_NAME);
  while (names.length > 1 && names.join(', ').length > LONGEST_NAME) names.pop();
  return names.join(', ');
}
