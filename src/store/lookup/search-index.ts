/** Fetches candidates from a full-text index. Which of them fit, and in which order, is the caller's to decide. */
import { fold } from '../../names/fold.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';

/**
 * A word as Lucene's standard tokenizer cuts it. It holds letters, digits and an inner `'`, `.` or `_`, in lower case,
 * and none of these means anything in Lucene's query syntax: so typed text can never be more than words.
 */
const INDEXED_WORD = /[\p{L}\p{N}]+(?:['._][\p{L}\p{N}]+)*/gu;
const MOST_WORDS = 30;
const LONGEST_SEARCHED_WORD = 100;

export function indexedWords(text: string): string[] {
  return (fold(text).match(INDEXED_WORD) ?? [])
    .slice(0, MOST_WORDS)
    .map((word) => word.slice(0, LONGEST_SEARCHED_WORD));
}

/** The index leaves out words such as "the" and "will", so a text may have them and yet not be found by them. */
export async function searchableWords(database: Database, text: string): Promise<string[]> {
  const [{ words: stopWords }] = await database.read<{ words: string[] }>(cypher('search/stop-words'));
  return indexedWords(text).filter((word) => !stopWords.includes(word));
}

/** The keys of the nodes that have all the words, best fit first. */
export function keysWithWords(database: Database, index: string, text: string, limit: number): Promise<string[]> {
  return keysFound(
    database,
    index,
    indexedWords(text).map((word) => `+${word}`),
    limit,
  );
}

/** The same, where each word may also have a slip, or be only the start of a word. */
export async function keysWithNearWords(
  database: Database,
  index: string,
  text: string,
  limit: number,
): Promise<string[]> {
  const clauses = (await searchableWords(database, text)).map((word) => {
    // An initial or a namesake's number is often there on one side only.
    if (word.length === 1 || /^\d+$/.test(word)) return word;
    return `+(${word}^4 ${word}~${word.length > 5 ? 2 : 1}${word.length > 2 ? ` ${word}*` : ''})`;
  });
  // With only such words, any one of them would make a match.
  return clauses.some((clause) => clause.startsWith('+')) ? keysFound(database, index, clauses, limit) : [];
}

async function keysFound(database: Database, index: string, clauses: string[], limit: number): Promise<string[]> {
  if (clauses.length === 0) return [];
  const parameters = { index, lucene: clauses.join(' '), limit };
  return (await database.read<{ keys: string[] }>(cypher('search/by-words'), parameters))[0].keys;
}
