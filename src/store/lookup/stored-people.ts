/**
 * Fetches from the loaded graph the authors whom some texts may mean. Keys and names are indexed. Aliases, ORCID iDs
 * and other spellings are not, so they cost one scan, however many are looked for. The scan sends bare names, and only
 * those that resemble a text are then fetched as people.
 */
import { StringPool } from '../../graph/string-pool.js';
import { distinguishingFacts } from '../../names/department.js';
import { givenNameFirst, withoutNumber } from '../../names/fold.js';
import type { ListedPerson } from '../../names/listed-directory.js';
import { rotationsOf, wordsOf } from '../../names/nearness.js';
import { nearNames, readingsOf, spellingsOf } from '../../names/people-finder.js';
import { SimilarNames } from '../../names/similar-names.js';
import { cypher, expression, type Cypher } from '../cypher.js';
import type { Database } from '../database.js';

const NAME_ENDING = 4;
/** For more names than this, a search by their endings would let most of the graph through. */
const MOST_SEARCHED_BY_ENDING = 300;
const MOST_NAMESAKES = 1000;
/** How many names are read for each start of a name, and how many near ones fetched: for few texts, and for many. */
const FEW_TEXTS = { byStart: 50, near: 50 };
const MANY_TEXTS = { byStart: 15, near: 4 };
const SOUGHT_AT_ONCE = 10_000;
/** A query runs on one core, so the names are scanned in four parts of about equal size. No name holds U+10FFFF. */
const SCAN_BORDERS = ['', 'F', 'L', 'S', '\u{10FFFF}'];

type PersonRow = [
  key: string,
  name: string,
  papers: number,
  disambiguation: boolean,
  aliases: string[] | null,
  orcid: string | null,
  affiliations: string[] | null,
];

/** The letters of every name without accents that can fit a text loosely. */
function lettersThatFit(text: string): string[] {
  return spellingsOf(text).flatMap((words) => rotationsOf(words).map((order) => order.join('')));
}

/** The first letter and the ending of each name that is near a text. A single word may be anybody's surname. */
function endsOf(text: string): string[] {
  const initials = wordsOf(text).length === 1 ? ['', ...'abcdefghijklmnopqrstuvwxyz'] : [''];
  return lettersThatFit(text)
    .flatMap((letters) => initials.map((initial) => initial + letters))
    .map((letters) => letters.slice(0, 1) + letters.slice(-NAME_ENDING));
}

/** How a name starts that differs from a text in its ending, or has a middle initial that the text lacks. */
function startsOf(text: string): string[] {
  const name = withoutNumber(givenNameFirst(text));
  const start = [...name].slice(0, Math.max(name.lastIndexOf(' ') + 2, name.length - NAME_ENDING)).join('');
  return [start, start.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase())];
}

/** The test that a scan applies to each name, and its keys: either the ends of names, or all their letters. */
function scanFilter(texts: readonly string[], byEnds: boolean): { mayFit: Cypher; wanted: Record<string, true> } {
  const letters = cypher('people/name-letters');
  const key = byEnds ? expression`toLower(left(name, 1)) + right(${letters}, ${NAME_ENDING})` : letters;
  return {
    mayFit: cypher('people/may-fit', { key }),
    wanted: cypherSet(texts.flatMap(byEnds ? endsOf : lettersThatFit)),
  };
}

/** Cypher looks a key up in a map at once, but reads a list from end to end. */
export function cypherSet(texts: readonly string[]): Record<string, true> {
  return Object.fromEntries(texts.map((text) => [text, true]));
}

/** The authors who have been fetched so far. */
export class StoredPeople {
  private readonly byKey: Map<string, ListedPerson> = new Map();
  private readonly sought: Record<'key' | 'name', Set<string>> = { key: new Set(), name: new Set() };

  constructor(private readonly database: Database) {}

  get all(): ListedPerson[] {
    return [...this.byKey.values()];
  }

  /** Adds those with one of these keys or names. A name may be a key too, where the data has no pids. */
  async addExact(keys: readonly string[], names: readonly string[]): Promise<void> {
    await Promise.all([this.addBy('key', keys), this.addBy('name', names)]);
    const shown = new Set(this.all.map(({ name }) => name));
    await this.addBy(
      'key',
      names.filter((name) => !shown.has(name)),
    );
  }

  /** Adds those whom the roster of a stored ranking shows by a wanted name, and notes that name where it is not their own. */
  async addByRosterName(isWanted: (name: string) => boolean): Promise<void> {
    const rosters = await this.database.read<{ ranking: string; roster: string }>(cypher('people/rosters'));
    const shown = rosters.flatMap(({ ranking, roster }) =>
      (JSON.parse(roster) as { members: Pick<ListedPerson, 'key' | 'name'>[] }).members
        .filter(({ name }) => isWanted(name))
        .map(({ key, name }) => ({ key, name, ranking })),
    );
    await this.addBy(
      'key',
      shown.map(({ key }) => key),
    );
    for (const { key, ...rosterName } of shown) {
      const person = this.byKey.get(key);
      if (person && person.name !== rosterName.name)
        this.byKey.set(key, { ...person, rosterNames: [...(person.rosterNames ?? []), rosterName] });
    }
  }

  /** Adds, without a scan, the numbered namesakes of `names` and of the disambiguation pages that `texts` have found. */
  async addNamesakes(texts: readonly string[], names: readonly string[] = []): Promise<void> {
    const wanted = new Set(texts);
    const pages = this.all
      .filter(
        ({ key, name, aliases, disambiguation }) =>
          disambiguation && [key, name, ...aliases].some((text) => wanted.has(text)),
      )
      .map(({ name }) => name);
    const starts = [...new Set([...pages, ...names])].map((name) => `${name} 0`).sort();
    await this.addBy('name', await this.namesByStart(starts, MOST_NAMESAKES));
  }

  /** Adds everyone who has one of these ORCID iDs, or fits one of these names in any way, and some with near names. */
  async addByScan(names: readonly string[], orcids: readonly string[]): Promise<void> {
    if (names.length + orcids.length === 0) return;
    const written = [...new Set(names)];
    const readings = written.flatMap(readingsOf);
    const few = written.length <= MOST_SEARCHED_BY_ENDING;
    const limits = few ? FEW_TEXTS : MANY_TEXTS;
    const hasNames = written.length > 0;
    const { mayFit, wanted } = scanFilter(readings, few);
    const [[{ withOrcid, withAliases }], scanned, started] = await Promise.all([
      this.database.read<{ withOrcid: string[]; withAliases: string[][] }>(
        cypher('people/scan-aliases-and-orcids', { mayFit }),
        { wanted, hasNames, orcids: cypherSet(orcids), hasOrcids: orcids.length > 0 },
      ),
      hasNames ? this.scanNames(mayFit, wanted) : [],
      this.namesByStart([...new Set(readings.flatMap(startsOf))], limits.byStart),
    ]);

    const pool = new StringPool();
    for (const list of [scanned, started]) for (const name of list) pool.intern(name);
    const keysByAlias: string[][] = [];
    for (const [key, ...aliases] of withAliases)
      for (const alias of aliases) (keysByAlias[pool.intern(alias)] ??= []).push(key);
    const similar = new SimilarNames(pool, readings, () => true);
    const nearest = (name: string): number[] =>
      nearNames(name, similar, pool)
        .sort((a, b) => a.distance - b.distance)
        .slice(0, limits.near)
        .map(({ id }) => id);
    const ids = [...new Set([...readings.flatMap((name) => similar.withSameWords(name)), ...written.flatMap(nearest)])];
    await Promise.all([
      this.addBy(
        'name',
        ids.map((id) => pool.text(id)),
      ),
      this.addBy('key', [...withOrcid, ...ids.flatMap((id) => keysByAlias[id] ?? [])]),
    ]);
  }

  private async scanNames(mayFit: Cypher, wanted: Record<string, true>): Promise<string[]> {
    const query = cypher('people/scan-names', { mayFit });
    const parts = SCAN_BORDERS.slice(1).map((before, at) =>
      this.database.read<{ names: string[] }>(query, { wanted, from: SCAN_BORDERS[at], before }),
    );
    return (await Promise.all(parts)).flatMap(([{ names }]) => names);
  }

  private async namesByStart(starts: readonly string[], limit: number): Promise<string[]> {
    if (starts.length === 0) return [];
    return (await this.database.read<{ names: string[] }>(cypher('people/names-by-start'), { starts, limit }))[0].names;
  }

  private async addBy(property: 'key' | 'name', texts: readonly string[]): Promise<void> {
    const sought = this.sought[property];
    // In sorted order, neighbouring seeks read the same pages of the index.
    const fresh = texts.filter((text) => !sought.has(text) && sought.add(text)).sort();
    const query = cypher('people/by-property', { property });
    const read = async (from: number): Promise<PersonRow[]> =>
      from < fresh.length
        ? (
            await this.database.read<{ people: PersonRow[] }>(query, {
              texts: fresh.slice(from, from + SOUGHT_AT_ONCE),
            })
          )[0].people
        : [];
    // Two batches at a time, so that the server works on one while the other is decoded here.
    for (let from = 0; from < fresh.length; from += 2 * SOUGHT_AT_ONCE) {
      const rows = (await Promise.all([read(from), read(from + SOUGHT_AT_ONCE)])).flat();
      for (const [key, name, papers, disambiguation, aliases, orcid, affiliations] of rows) {
        if (this.byKey.has(key)) continue;
        this.byKey.set(key, {
          key,
          name,
          papers,
          disambiguation,
          aliases: aliases ?? [],
          ...distinguishingFacts(affiliations ?? [], orcid ?? undefined),
        });
      }
    }
  }
}
