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
  /** Its type is the parameter's: text, or a whole number. */
  readonly default: string | number;
}

export interface ShippedQuery {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  /** As in the file, for Browser. */
  readonly source: string;
  /** With parameters in place of the marked literals. */
  readonly text: string;
}

const PARAMETER_LINE = /(''|\d+)(.*?) \/\/ --param (\w+): (.+)/g;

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
    parameters.set(key, { name: key, meaning, default: literal === "''" ? '' : Number(literal) });
    return `$${key}${rest}`;
  });
  return { name, summary: source.split('\n')[0].slice(2).trim(), parameters: [...parameters.values()], source, text };
}
