/**
 * The queries of cypher/explore. Each must run in Neo4j Browser as it is, so it holds literals, not parameters.
 * A line that ends in `// --param NAME: meaning` marks its literal as one to replace with the parameter `$NAME`.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { UsageError } from '../../common/errors.js';
import { packagePath } from '../../common/package-path.js';
import { didYouMean } from '../../common/suggest.js';

interface Parameter {
  readonly name: string;
  readonly meaning: string;
  /** Its type is the parameter's: text, a whole number, or true or false. */
  readonly default: string | number | boolean;
}

export interface ShippedQuery {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly needsPublications: boolean;
  /** As in the file, for Browser. */
  readonly source: string;
  /** With parameters in place of the marked literals. */
  readonly text: string;
}

const PARAMETER_LINE = /(''|\d+|\bfalse\b)(.*?) \/\/ --param (\w+): (.+)/g;

function names(): string[] {
  const files = readdirSync(packagePath('cypher', 'explore')).filter((file) => file.endsWith('.cypher'));
  return files.map((file) => basename(file, '.cypher')).sort();
}

export function shippedQueries(): ShippedQuery[] {
  return names().map(shippedQuery);
}

export function shippedQuery(name: string): ShippedQuery {
  const known = names();
  if (!known.includes(name)) {
    throw new UsageError(`No query is named "${name}".${didYouMean(name, known)} "dblp query" lists them all.`);
  }
  const source = readFileSync(packagePath('cypher', 'explore', `${name}.cypher`), 'utf8');
  const parameters = new Map<string, Parameter>();
  const text = source.replace(PARAMETER_LINE, (_, literal: string, rest: string, key: string, meaning: string) => {
    parameters.set(key, { name: key, meaning, default: literal === "''" ? '' : JSON.parse(literal) });
    return `$${key}${rest}`;
  });
  const summary = source.split('\n')[0].slice(2).trim();
  const needsPublications = source.includes('// It needs a load with --publications.');
  return { name, summary, parameters: [...parameters.values()], needsPublications, source, text };
}
