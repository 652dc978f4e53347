/**
 * What a declaration says of an option. The flags, the help, the checks, the stored settings and the refusals of the
 * engines are all derived from these. An option's name is its flag in camel case.
 */
import type { ValueType } from './values.js';

export type Engine = 'gds' | 'memory' | 'spark';

export const EVERY_ENGINE: readonly Engine[] = ['gds', 'memory', 'spark'];
export const NOT_ON_SPARK: readonly Engine[] = ['gds', 'memory'];
export const NEEDS_DATABASE: readonly Engine[] = ['gds'];

export interface Option<Value = unknown> {
  readonly type: ValueType<Value>;
  /** The flag's help, without its default. An option that has none has no flag: it is an argument, or for programs. */
  readonly help?: string;
  /** What stands for the value in the help, such as `FILE`. */
  readonly placeholder?: string;
  /** The flag's one-letter form. */
  readonly letter?: string;
  /** The help of a second flag, `--no-NAME`, which sets the option to false. */
  readonly negatedHelp?: string;
  readonly default?: Value;
  /** What the help gives as the default, where that takes more words than `default`. */
  readonly defaultHelp?: string;
  /** The setting that the command line uses when the flag is not given. */
  readonly variable?: 'DBLP_ITERATIONS' | 'DBLP_DAMPING';
  readonly required?: true;
  /** No other option may be given with it. */
  readonly alone?: true;
  /** It names files that are read, and which no output may therefore replace. */
  readonly isInput?: true;
  /** It reads or writes files, and not only a list. So the explorer refuses it. */
  readonly touchesFiles?: true;
  /** The part of the work that it belongs to. The help groups flags by this. */
  readonly step?: 'load' | 'rank' | 'report' | 'spark' | 'database' | 'global';
  /** Which engines take it in `run`. The others refuse it by name. */
  readonly engines?: readonly Engine[];
  /** If Spark takes only some of its choices: those. A choice that is added later is thus refused there. */
  readonly sparkChoices?: readonly string[];
  /** Whether it is kept with the data set or the ranking. */
  readonly stored?: boolean;
  /** Whether two rankings that differ in it may have different scores for that reason alone. */
  readonly changesScores?: boolean;
  /** A graph that was loaded with it lacks some of a person's papers or co-authors. */
  readonly narrows?: true;
}

/** An option of `run` must name its engines, so that none can ignore it. */
export type RunOption = Option & Required<Pick<Option, 'engines'>>;

/** An option of a load or a ranking. */
export type ScoreOption = RunOption & Required<Pick<Option, 'stored' | 'changesScores'>>;

export type Declarations = Readonly<Record<string, Option>>;

type ValueOf<Declared> = Declared extends { readonly type: ValueType<infer Value> } ? Value : never;

type NamesWith<Declared, Mark> = {
  [Name in keyof Declared]: Declared[Name] extends Mark ? Name : never;
}[keyof Declared];

type Values<Declared, Present extends keyof Declared> = {
  readonly [Name in Exclude<keyof Declared, Present>]?: ValueOf<Declared[Name]>;
} & { readonly [Name in Present]: ValueOf<Declared[Name]> };

/** The options that these declarations describe. */
export type OptionsOf<Declared> = Values<Declared, NamesWith<Declared, { required: true }>>;

/** Those of them that have a flag. */
export type FlagsOf<Declared> = OptionsOf<Pick<Declared, NamesWith<Declared, { help: string }>>>;

export type WithDefaults<Declared> = Values<Declared, NamesWith<Declared, { required: true } | { default: unknown }>>;

/** Gives each of the options this step. */
export function ofStep<Declared extends Declarations>(step: Option['step'], declared: Declared): Declared {
  return Object.fromEntries(Object.entries(declared).map(([name, option]) => [name, { ...option, step }])) as Declared;
}

export function namesWhere(declared: Declarations, holds: (option: Option) => boolean | undefined): string[] {
  return Object.keys(declared).filter((name) => holds(declared[name]));
}

/** Those of the values that are declared here and present, in the order of the declarations. */
export function pickOptions<Declared extends Declarations>(declared: Declared, values: object): OptionsOf<Declared> {
  const entries = Object.keys(declared).map((name): [string, unknown] => [name, Reflect.get(values, name)]);
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined && value !== null),
  ) as OptionsOf<Declared>;
}

/** The same, with the defaults filled in. */
export function withDefaults<Declared extends Declarations>(
  declared: Declared,
  values: object,
): WithDefaults<Declared> {
  const defaults = Object.fromEntries(Object.entries(declared).map(([name, option]) => [name, option.default]));
  const filled: object = pickOptions(declared, { ...defaults, ...pickOptions(declared, values) });
  return filled as WithDefaults<Declared>;
}

/** A switch that is off counts as not given. */
export function isGiven(options: object, name: string): boolean {
  const value: unknown = Reflect.get(options, name);
  return value !== undefined && value !== false;
}

/** The files that these options name for reading. */
export function inputFilesOf(declared: Declarations, options: object): string[] {
  return namesWhere(declared, ({ isInput }) => isInput).flatMap((name) => {
    const value: unknown = Reflect.get(options, name);
    // Any other list is the lines of a roster, and not paths.
    if (declared[name].type.syntax === 'repeated') return [value].flat().filter((one) => typeof one === 'string');
    return typeof value === 'string' ? [value] : [];
  });
}
