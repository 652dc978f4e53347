/**
 * Checks a job's options, for the command line and the library alike. An option is a flag in camel case, and messages
 * call it by its flag. Each field's message is the middle of a sentence: `--top` + `must be ...` + `, not 0.`
 */
import * as v from 'valibot';
import { UsageError } from '../../common/errors.js';
import { didYouMean } from '../../common/suggest.js';
import { flagOf, listed } from '../../common/wording.js';

type Optional<Value> = v.OptionalSchema<v.GenericSchema<Value>, undefined>;

/** The options that a set of fields takes. */
export type OptionsOf<Fields extends v.ObjectEntries> = Readonly<v.InferOutput<v.ObjectSchema<Fields, undefined>>>;

export const yesOrNo: Optional<boolean> = v.optional(v.boolean('must be true or false'));

export const anyText: Optional<string> = v.optional(v.string('must be text'));

export const texts: Optional<readonly string[]> = v.optional(
  v.array(v.string('must be a list of texts'), 'must be a list of texts'),
);

/** For a flag that may be repeated. One text stands for a list of one. */
export const oneOrMoreTexts: v.OptionalSchema<
  v.GenericSchema<string | readonly string[], readonly string[]>,
  undefined
> = v.optional(
  v.pipe(
    v.union(
      [v.string(), v.pipe(v.array(v.string()), v.nonEmpty('must not be an empty list'))],
      'must be text, or a list of texts',
    ),
    v.transform((given) => [given].flat()),
  ),
);

export function oneOf<const Choices extends readonly string[]>(choices: Choices): Optional<Choices[number]> {
  return v.optional(v.picklist(choices, `must be ${listed(choices, 'or')}`));
}

export function someOf(choices: readonly string[]): Optional<readonly string[]> {
  const message = `takes a list of ${listed(choices, 'or')}`;
  return v.optional(v.pipe(v.array(v.picklist(choices, message), message), v.nonEmpty(message)));
}

export function numberThat(holds: (value: number) => boolean, message: string): Optional<number> {
  return v.optional(v.pipe(v.number(message), v.check(holds, message)));
}

export function textThat(holds: (value: string) => boolean, message: string): Optional<string> {
  return v.optional(v.pipe(v.string(message), v.check(holds, message)));
}

/** With no `most`, `Infinity` is allowed too, and means no limit. */
export function wholeNumber(least: number, most: number = Infinity): Optional<number> {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  return numberThat(
    (value) => Math.floor(value) === value && value >= least && value <= most,
    `must be a whole number ${range}`,
  );
}

/** The options, checked and in the order of the fields. One that is `undefined` or `null` counts as not given. */
export function checkOptions<Fields extends v.ObjectEntries>(
  fields: Fields,
  given: object,
  nameOf: (option: string) => string = flagOf,
): OptionsOf<Fields> {
  const present = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined && value !== null),
  );
  const unknown = Object.keys(present).find((name) => !Object.hasOwn(fields, name));
  if (unknown !== undefined) {
    const known = Object.keys(fields);
    const advice = didYouMean(unknown, known) || (known.length > 0 ? ` It takes ${listed(known)}.` : '');
    throw new UsageError(`There is no option "${unknown}".${advice}`);
  }
  const { success, output, issues } = v.safeParse(v.object(fields, 'must be given'), present, { abortEarly: true });
  if (success) return output;
  const [{ path, message, input }] = issues;
  const option = String(path?.[0].key);
  const found = input === undefined || /password/i.test(option) ? '' : `, not ${describeValue(input)}`;
  throw new UsageError(`${nameOf(option)} ${message}${found}.`);
}

function describeValue(value: unknown): string {
  return typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Those of the options that belong to these fields. */
export function pickOptions<Fields extends v.ObjectEntries>(
  fields: Fields,
  options: OptionsOf<Fields>,
): OptionsOf<Fields> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in fields)) as OptionsOf<Fields>;
}

function isGiven(options: object, name: string): boolean {
  const value = (options as Record<string, unknown>)[name];
  return value !== undefined && value !== false;
}

export function refuseTogether<Options extends object>(
  options: Options,
  name: keyof Options & string,
  others: readonly string[],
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
