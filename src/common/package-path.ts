import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const aboveSource = fileURLToPath(new URL('../..', import.meta.url));
// Built code runs from dist/src; tests run it from src.
const root = import.meta.url.endsWith('.js') && basename(aboveSource) === 'dist' ? dirname(aboveSource) : aboveSource;

/** The path of a file that ships with the package, such as `packagePath('cypher')`. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
