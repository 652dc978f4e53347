/** The options that choose where the work is done, and the refusal of what an engine cannot do. */
import { UsageError } from '../common/errors.js';
import { flagOf } from '../common/wording.js';
import { isGiven, NOT_ON_SPARK, ofStep, type Declarations, type OptionsOf, type RunOption } from './option.js';
import { anyText, oneOf, texts, textThat, yesOrNo } from './values.js';

export const SPARK_OPTIONS = ofStep('spark', {
  spark: {
    type: textThat((master) => master !== '', 'needs a master, such as yarn, spark://head:7077 or local[*]'),
    placeholder: 'MASTER',
    help: 'Do the work on this Spark master, such as yarn, spark://head:7077 or local[*]. Paths may then be URIs.',
    engines: ['spark'],
  },
  sparkConf: {
    type: texts('repeated'),
    placeholder: 'KEY=VALUE',
    help: 'Pass a setting on to Spark. Repeat it for more.',
    engines: ['spark'],
  },
} satisfies Record<string, RunOption>);

export const ENGINE_OPTIONS = {
  engine: {
    type: oneOf(['gds', 'memory']),
    help: 'With memory, the same lists come sooner and need no Java, but only --store keeps the graph.',
    default: 'gds',
    engines: NOT_ON_SPARK,
  },
  store: {
    type: yesOrNo,
    help: 'With --engine memory, store the graph and its ranking too. It is the quickest way to a large, ranked graph.',
    engines: NOT_ON_SPARK,
  },
  ...SPARK_OPTIONS,
  sparkScript: {
    type: anyText,
    placeholder: 'FILE',
    help: 'Write the Spark job to this SQL file instead of running it. Needs --out.',
    step: 'spark',
    engines: ['spark'],
  },
} satisfies Record<string, RunOption>;

type EngineOptions = OptionsOf<typeof ENGINE_OPTIONS>;

export function asksForSpark({ spark, sparkScript, sparkConf }: EngineOptions): boolean {
  if (spark !== undefined || sparkScript !== undefined) return true;
  if (sparkConf) throw new UsageError('--spark-conf has no effect without --spark. Add that, or leave it out.');
  return false;
}

/** Refuses, by its name, the first of the declared options that the chosen engine does not take. */
export function refuseForEngine(declared: Declarations, options: EngineOptions): void {
  const chosen = options.engine ?? (asksForSpark(options) ? 'spark' : 'gds');
  // A run that stores takes the same options, whichever engine ranks.
  const engine = chosen === 'memory' && options.store ? 'gds' : chosen;
  for (const [name, { engines }] of Object.entries(declared)) {
    if (!isGiven(options, name) || engines?.includes(engine)) continue;
    if (engine === 'memory') throw needsDatabase(flagOf(name));
    if (engines?.includes('memory')) throw notOnSpark(flagOf(name));
    throw new UsageError(`${flagOf(name)} is about the database, and a run on Spark uses none. Leave it out.`);
  }
  if (engine === 'spark') refuseChoicesOnSpark(declared, options);
}

export function refuseChoicesOnSpark(declared: Declarations, options: object): void {
  for (const [name, { sparkChoices }] of Object.entries(declared)) {
    const choice = Reflect.get(options, name) as string | undefined;
    if (choice !== undefined && sparkChoices?.includes(choice) === false) throw notOnSpark(`${flagOf(name)} ${choice}`);
  }
}

export function needsDatabase(what: string): UsageError {
  return new UsageError(
    `${what} needs a database, and --engine memory uses none. Add --store, or leave one of them out.`,
  );
}

export function notOnSpark(what: string): UsageError {
  return new UsageError(`${what} does not work on Spark. Leave it out, or run without --spark.`);
}
