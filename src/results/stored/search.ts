/** Finds authors, venues and titles by their words. The index fetches candidates, and the order is settled here. */
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseError } from '../../common/errors.js';
import { inStep, type Reporter, type Step } from '../../common/reporter.js';
import { editDistance } from '../../common/suggest.js';
import type { NodeKind } from '../../graph/schema.js';
import { noIdentifiers, takeIdentifiers } from '../../names/cells.js';
import { withoutNumber } from '../../names/fold.js';
import { namesOf, type ListedPerson } from '../../names/listed-directory.js';
import { cypher } from '../../store/cypher.js';
import type { Database } from '../../store/database.js';
import { detailOf, type LoadedGraph } from '../../store/dataset.js';
import type { IndexState } from '../../store/indexes.js';
import { indexedWords, keysWithNearWords, keysWithWords } from '../../store/lookup/search-index.js';
import { StoredPeople } from '../../store/lookup/stored-people.js';
import { findTextIndexes, type TextIndexes } from '../../store/text-index.js';
import type { FoundAuthor, FoundVenue } from '../found.js';
import type { Paper } from '../papers/paper.js';
import { readPapersByKey } from './papers.js';

interface WordSearch extends LoadedGraph {
  readonly text: string;
  readonly top: number;
  readonly reporter: Reporter;
}

/** Enough that the most published people of a common name are among them. */
const NAMES_WEIGHED = 1000;
const NEAR_NAMES_WEIGHED = 100;

export async function searchAuthors(search: WordSearch, kind: NodeKind): Promise<FoundAuthor[]> {
  const { database, dataset } = search;
  const people = await findAuthors(search, kind);
  if (people.length === 0) return [];
  const slots = { firstYear: detailOf(dataset, 'n', 'firstYear'), lastYear: detailOf(dataset, 'n', 'lastYear') };
  const rows = await database.read<Pick<FoundAuthor, 'key' | 'firstYear' | 'lastYear'>>(cypher('search/years', slots), {
    keys: people.map(({ key }) => key),
  });
  const years = new Map(rows.map((row) => [row.key, row]));
  return people.map((person) => ({ ...person, firstYear: null, lastYear: null, ...years.get(person.key) }));
}

async function findAuthors(search: WordSearch, kind: NodeKind): Promise<ListedPerson[]> {
  const people = new StoredPeople(search.database);
  const identifiers = noIdentifiers();
  takeIdentifiers(search.text, identifiers, false);
  const { pids, orcids } = identifiers;
  if (pids.length + orcids.length > 0) {
    await Promise.all([people.addExact(pids, []), people.addByScan([], orcids)]);
    return people.all.sort((a, b) => b.papers - a.papers).slice(0, search.top);
  }
  // A pid is in no full-text index.
  const [{ exact, near }] = await Promise.all([
    candidateKeys(search, kind),
    people.addExact([search.text], [search.text]),
  ]);
  const words = indexedWords(search.text);
  await people.addByRosterName((name) => words.every((word) => indexedWords(name).includes(word)));
  const named = people.all.map(({ key }) => key);
  await people.addExact([...exact, ...near], []);
  const found = bestFirst(search, people.all, [...named, ...exact], near, namesOf);
  // Somebody with the very name that was typed is listed, however many namesakes have more papers.
  const called = found.filter((one) => !one.disambiguation && namesOf(one).includes(search.text));
  const listed = new Set([...new Set([...called, ...found])].slice(0, search.top));
  return found.filter((one) => listed.has(one));
}

export async function searchVenues(search: WordSearch, kind: NodeKind): Promise<FoundVenue[]> {
  const { exact, near } = await candidateKeys(search, kind);
  const keys = [...new Set([search.text, ...exact, ...near])];
  const venues = await search.database.read<FoundVenue>(cypher('search/venues'), { keys });
  return bestFirst(search, venues, [search.text, ...exact], near, ({ name }) => [name]).slice(0, search.top);
}

/** Titles keep the index's order, which favours rare words and short titles. */
export async function searchTitles(search: WordSearch, kind: NodeKind): Promise<Paper[]> {
  const { exact, near } = await candidateKeys(search, kind, search.top);
  return readPapersByKey(search, [...exact, ...near].slice(0, search.top));
}

/** Near words are tried only if nothing has the very words. */
async function candidateKeys(
  { database, text, top, reporter }: WordSearch,
  kind: NodeKind,
  limit?: number,
): Promise<Record<'exact' | 'near', string[]>> {
  const search = { database, kind, text, indexes: await filledIndexes(database, kind, reporter) };
  const atMost = (usual: number): number => Math.min(limit ?? Math.max(top, usual), 2 ** 20);
  const exact = await keysWithWords(search, atMost(NAMES_WEIGHED));
  return {
    exact,
    near: exact.length > 0 ? [] : await keysWithNearWords(search, atMost(NEAR_NAMES_WEIGHED)),
  };
}

/** First those whose name is these very words, then those that have them, by papers; then the near ones, by nearness. */
function bestFirst<Found extends { key: string; papers: number }>(
  { text }: WordSearch,
  found: readonly Found[],
  exact: readonly string[],
  near: readonly string[],
  textsOf: (one: Found) => string[],
): Found[] {
  const form = (name: string): string => indexedWords(withoutNumber(name)).sort().join(' ');
  const [wanted, hasWords, isNear] = [form(text), new Set(exact), new Set(near)];
  const distanceOf = (one: Found): number => {
    if (hasWords.has(one.key)) return textsOf(one).some((name) => form(name) === wanted) ? 0 : 1;
    return isNear.has(one.key)
      ? 2 + textsOf(one).reduce((least, name) => Math.min(least, editDistance(form(name), wanted)), Infinity)
      : Infinity;
  };
  return found
    .map((one) => ({ one, far: distanceOf(one) }))
    .filter(({ far }) => far < Infinity)
    .sort((a, b) => a.far - b.far || b.one.papers - a.one.papers || (a.one.key < b.one.key ? -1 : 1))
    .map(({ one }) => one);
}

/** A kind's full-text indexes, once the one that every search needs is filled. */
export async function filledIndexes(database: Database, kind: NodeKind, reporter: Reporter): Promise<TextIndexes> {
  let indexes = await findTextIndexes(database, kind);
  const needed = (): IndexState | undefined => indexes.text ?? indexes.words ?? indexes.other;
  if (needed()?.state === 'POPULATING') {
    const wait = async (step: Step): Promise<void> => {
      for (; needed()?.state === 'POPULATING'; indexes = await findTextIndexes(database, kind)) {
        step.update(needed()!.percent);
        await sleep(200);
      }
    };
    await inStep(reporter, `Waiting for the search index of the ${kind.plural}`, wait, { total: 100, unit: '%' });
  }
  if (needed()?.state === 'ONLINE') return indexes;
  throw new DatabaseError(
    `Neo4j could not build the search index of the ${kind.plural}. Check its disk space, then run the same command again.`,
  );
}
