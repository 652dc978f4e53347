/** The two ways to rank on this machine, and what only the one with a database can do. */
import { UsageError } from '../common/errors.js';
import { flagOf } from '../common/wording.js';

export const ENGINES = ['gds', 'memory'] as const;

/** The options and connection flags of `run` that mean nothing without a database. */
export const DATABASE_OPTIONS: readonly string[] = [
  ...['add', 'replace', 'verify', 'via', 'publications', 'ranking', 'field'],
  ...['uri', 'username', 'database', 'home', 'memory'],
];

export function needsDatabase(what: string): UsageError {
  return new UsageError(`${what} needs a database, and --engine memory uses none. Leave one of them out.`);
}

export function refuseDatabaseOptions(options: Readonly<Record<string, unknown>>): void {
  if (options.engine !== 'memory') return;
  const given = DATABASE_OPTIONS.find((name) => options[name] !== undefined && options[name] !== false);
  if (given !== undefined) throw needsDatabase(flagOf(given));
}
