/** Checks a job's options, for the command line and the library alike. Messages call an option by its flag. */
import * as v from 'valibot';
import { UsageError } from '../common/errors.js';
import { didYouMean } from '../common/suggest.js';
import { excerpt, flagOf, listed } from '../common/wording.js';
import { isGiven, namesWhere, pickOptions, type Declarations, type OptionsOf } from './option.js';
import { PRESETS, type PresetName } from './preset.js';

/**
 * The options, checked and in the order of the declarations. One that is `undefined` or `null` counts as not given.
 * A preset adds those of its options that are declared here and were not given.
 */
export function checkOptions<Declared extends Declarations>(
  declared: Declared,
  given: object,
  nameOf: (option: string) => string = flagOf,
): OptionsOf<Declared> {
  const known = Object.keys(declared);
  const [unknown] =
    Object.entries(given).find(([name, value]) => value !== undefined && value !== null && !known.includes(name)) ?? [];
  if (unknown !== undefined) {
    const advice = didYouMean(unknown, known) || (known.length > 0 ? ` It takes ${listed(known)}.` : '');
    throw new UsageError(`There is no option "${unknown}".${advice}`);
  }
  const schemas = Object.entries(declared).map(([name, { type, required }]): [string, v.GenericSchema] => [
    name,
    required ? type.schema(v) : v.optional(type.schema(v)),
  ]);
  const schema = v.object(Object.fromEntries(schemas), 'must be given');
  const { success, output, issues } = v.safeParse(schema, pickOptions(declared, given), { abortEarly: true });
  if (!success) {
    const [{ path, message, input }] = issues;
    const option = String(path?.[0].key);
    const found = input === undefined || /password/i.test(option) ? '' : `, not ${describeValue(input)}`;
    throw new UsageError(`${nameOf(option)} ${message}${found}.`);
  }
  for (const name of namesWhere(declared, ({ alone }) => alone)) refuseTogether(output, name, known);
  return pickOptions(declared, { ...PRESETS[output.preset as PresetName], ...output });
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object') return String(value);
  return excerpt(JSON.stringify(value, withoutBytes));
}

/** It looks at the holder, since a Buffer has been turned into JSON by the time it is handed over. */
function withoutBytes(this: Record<string, unknown>, name: string, part: unknown): unknown {
  return ArrayBuffer.isView(this[name]) ? 'bytes' : part;
}

export function refuseTogether<Options extends object>(
  options: Options,
  name: keyof Options & string,
  others: readonly (keyof Options & string)[],
): void {
  const other = others.find((one) => one !== name && isGiven(options, one));
  if (!isGiven(options, name) || other === undefined) return;
  throw new UsageError(`${flagOf(name)} cannot be given together with ${flagOf(other)}. Leave one of them out.`);
}

export function refuseWithout<Options extends object>(
  options: Options,
  name: keyof Options & string,
  needed: keyof Options & string,
): void {
  if (!isGiven(options, name) || isGiven(options, needed)) return;
  throw new UsageError(`${flagOf(name)} needs ${flagOf(needed)}. Add that, or leave it out.`);
}
