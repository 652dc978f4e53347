/** From parsed flags to the options of a job. */
import type { Settings } from './settings.js';

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

/** The flags that the command line handles itself. */
const NOT_OPTIONS = ['json', 'log-level', 'uri', 'username', 'database', 'home', 'memory'] as const;

/** It sets `skipInformal` to false. */
const KEEP_INFORMAL = 'no-skip-informal';

export type OptionsFrom<Flags> = {
  [Name in Exclude<keyof Flags, (typeof NOT_OPTIONS)[number] | typeof KEEP_INFORMAL> as CamelCase<Name>]: Flags[Name];
};

export function optionsFrom<Flags extends object>(flags: Flags): OptionsFrom<Flags> {
  const entries = Object.entries(flags)
    .filter(([name]) => !NOT_OPTIONS.some((own) => own === name))
    .map(([name, value]): [string, unknown] => (name === KEEP_INFORMAL ? ['skip-informal', false] : [name, value]))
    .map(([name, value]) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), value]);
  return Object.fromEntries(entries) as OptionsFrom<Flags>;
}

/** The options of a ranking, with the iterations and damping of the settings where no flag gives them. */
export function withRankSettings<Options extends { iterations?: number; damping?: number; delete?: string }>(
  options: Options,
  settings: Settings,
): Options {
  if (options.delete !== undefined) return options;
  const { iterations = settings.number('DBLP_ITERATIONS'), damping = settings.number('DBLP_DAMPING') } = options;
  return { ...options, iterations, damping };
}
