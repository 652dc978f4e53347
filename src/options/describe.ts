/** Options in words, and whether two sets of them differ. */
import { basename } from 'node:path';
import { flagOf } from '../common/wording.js';
import { READ_OPTIONS } from './load.js';
import { isGiven, type Declarations } from './option.js';

/** A load's options, as the flags that they came from. */
export function describeOptions(options: object): string {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .flatMap(([name, value]: [string, unknown]) => {
      if (value === true) return flagOf(name);
      const { type, isInput } = declarationOf(READ_OPTIONS, name) ?? {};
      const values = type?.syntax === 'repeated' ? [value].flat() : [isInput ? basename(String(value)) : value];
      return values.map((one) => `${flagOf(name)} ${String(one)}`);
    })
    .join(' ');
}

/**
 * Those of the values that change scores and are not the default. A file counts by its name, since it may have been
 * moved. An option of a later release is taken to change scores.
 */
export function effectiveOptions(declared: Declarations, values: object): Record<string, unknown> {
  const entries = Object.entries(values).flatMap(([name, value]: [string, unknown]) => {
    const option = declarationOf(declared, name);
    const isDefault = value === null || value === option?.default || !isGiven(values, name);
    if (isDefault || option?.changesScores === false) return [];
    return [[name, option?.isInput ? fileNameOf(String(value)) : value]];
  });
  return Object.fromEntries(entries);
}

export function differInEffect(declared: Declarations, one: object, other: object): boolean {
  const [first, second] = [one, other].map((values) =>
    JSON.stringify(Object.entries(effectiveOptions(declared, values)).sort(([a], [b]) => (a < b ? -1 : 1))),
  );
  return first !== second;
}

/** A saved report may come from another system. */
export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}

function declarationOf(declared: Declarations, name: string): Declarations[string] | undefined {
  return Object.hasOwn(declared, name) ? declared[name] : undefined;
}
