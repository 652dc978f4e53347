/**
 * Finds out what becomes of the stored people who have additions. That needs the graph as it was, so it is done before
 * a load writes, and the outcome is recorded on those who leave. A load that follows a kill goes by that record.
 */
import { inStep, type Reporter } from '../../common/reporter.js';
import type { NodeTable } from '../../graph/graph.js';
import type { NodeKind, Schema } from '../../graph/schema.js';
import { groupedBy } from '../../names/members.js';
import { slicesOf } from '../bolt/batches.js';
import { cypher, type Slots } from '../cypher.js';
import type { Database } from '../database.js';
import { ourDepartedLabel, ourLabels, ourProperties } from '../ownership.js';
import { changedIdentityWarning } from './messages.js';
import { byKey, changeOfIdentity, identifiersOf, lostNames, NewPeople, successionOf } from './successors.js';
import type { EarlierHolders, IdentityRecord, StoredPerson, Succession } from './successors.js';

/** An edit by hand may have left any value in our properties. */
type PersonRow = Pick<StoredPerson, 'key' | 'isPage' | 'isDeparted'> &
  Record<'name' | 'aliases' | 'orcid' | 'record', unknown>;

export interface Tracing {
  /** The stored kinds. */
  readonly schema: Schema;
  readonly ranked: readonly string[];
  /** The stored nodes of the main kind that may leave or change, in batches. */
  readonly ids: Iterable<string[]>;
  /** The main kind in the new graph; absent if there is none. */
  readonly table?: NodeTable;
}

/** Returns those who leave, in key order, and warns of those whose key stays but may now be somebody else's. */
export async function tracePeople(database: Database, tracing: Tracing, reporter: Reporter): Promise<Succession[]> {
  const { main } = tracing.schema;
  const people = main.properties.includes('aliases') ? await readPeople(database, tracing) : [];
  if (people.length === 0) return [];
  const now = tracing.table && new NewPeople(tracing.table);
  const isGone = (key: string): boolean => now?.withKey(key) === undefined;
  const leaving = people.filter(({ key }) => isGone(key));
  const changed = people.filter((one) => !isGone(one.key) && changeOfIdentity(one, now!.withKey(one.key)!));
  if (leaving.length + changed.length === 0) return [];

  const { successions, similar } = await inStep(reporter, `Tracing the ${main.plural} that you added to`, async () => {
    const found = now?.resembling([...leaving, ...changed]) ?? [];
    const texts = [...leaving, ...new Set(found.slice(0, leaving.length).flat())].flatMap(identifiersOf);
    const earlier = await readEarlierHolders(database, main, texts);
    return {
      successions: leaving.map((person, at) => successionOf(person, found[at] ?? [], earlier, isGone)),
      similar: found.slice(leaving.length),
    };
  });
  const warnings = changed.flatMap((person, at) => {
    const current = now!.withKey(person.key)!;
    const change = changeOfIdentity(person, current)!;
    const lost = lostNames(person, current);
    const others = similar[at].filter(
      (other) =>
        other.key !== person.key && (change !== 'name' || identifiersOf(other).some((text) => lost.includes(text))),
    );
    return change === 'name' && others.length === 0 ? [] : [changedIdentityWarning(current, change, others)];
  });
  // No later load can tell, so none of these is left out.
  for (const warning of warnings) reporter.warn(warning);
  return successions;
}

export async function recordIdentities(
  database: Database,
  kind: NodeKind,
  successions: readonly Succession[],
): Promise<void> {
  for (const batch of slicesOf(successions)) {
    const people = batch.map(({ person, record }) => ({ key: person.key, record: JSON.stringify(record) }));
    await database.write(cypher('additions/write-identities', slotsOf(kind)), { people });
  }
}

async function readPeople(database: Database, { schema, ranked, ids: batches }: Tracing): Promise<StoredPerson[]> {
  const { main } = schema;
  const query = cypher('additions/people-with-additions', { ...slotsOf(main), ourDepartedLabel: ourDepartedLabel() });
  const links = Object.fromEntries(schema.links.map(({ type, properties }) => [type, properties]));
  const ours = { ours: ourProperties(main, ranked), labels: ourLabels(main), links };
  const people: StoredPerson[] = [];
  for (const ids of batches) people.push(...(await database.read<PersonRow>(query, { ...ours, ids })).map(personOf));
  return people.sort(byKey);
}

function personOf({ name, aliases, orcid, isPage, record: json, ...row }: PersonRow): StoredPerson {
  const texts = (value: unknown): string[] => [value].flat().filter((entry) => typeof entry === 'string');
  const record = typeof json === 'string' ? (JSON.parse(json) as IdentityRecord) : undefined;
  const known = record ?? { aliases: texts(aliases), orcid: texts(orcid).at(0), isPage };
  return { ...row, ...known, name: texts(name).at(0) ?? row.key, record };
}

async function readEarlierHolders(database: Database, kind: NodeKind, texts: string[]): Promise<EarlierHolders> {
  if (texts.length === 0) return () => [];
  const rows = await database.read<{ key: string; papers: number; texts: string[] }>(
    cypher('additions/people-by-identifier', slotsOf(kind)),
    { texts: [...new Set(texts)] },
  );
  const holders = rows.flatMap(({ key, papers, texts: held }) => held.map((text) => ({ key, papers, text })));
  const byText = groupedBy(holders, ({ text }) => text);
  return (text) => byText.get(text) ?? [];
}

function slotsOf({ label, key, name, disambiguationLabel }: NodeKind): Slots {
  return { label, key, name, disambiguation: disambiguationLabel! };
}
