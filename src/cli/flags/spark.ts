import { Flags } from '@oclif/core';
import { aboutTheDatabase } from '../../spark/failures.js';
import { connectionFlags } from './common.js';

const helpGroup = 'SPARK';

export const sparkFlags = {
  spark: Flags.string({
    summary: 'Do the work on this Spark master, such as yarn, spark://head:7077 or local[*]. Paths may then be URIs.',
    helpValue: 'MASTER',
    helpGroup,
  }),
  'spark-conf': Flags.string({
    summary: 'Pass a setting on to Spark. Repeat it for more.',
    helpValue: 'KEY=VALUE',
    multiple: true,
    multipleNonGreedy: true,
    helpGroup,
  }),
};

export const sparkRunFlags = {
  ...sparkFlags,
  'spark-script': Flags.string({
    summary: 'Write the Spark job to this SQL file instead of running it. Needs --out.',
    helpValue: 'FILE',
    helpGroup,
  }),
};

/** The title takes the place of the arguments in the list of processes, and a Spark setting may be a secret. */
export function hideSparkSettings(flags: Readonly<Record<string, unknown>>): void {
  if (flags['spark-conf']) process.title = 'dblp --spark';
}

export function refuseDatabaseFlagsOnSpark(flags: Readonly<Record<string, unknown>>): void {
  if (flags.spark === undefined && flags['spark-script'] === undefined) return;
  const given = Object.keys(connectionFlags).find((name) => flags[name] !== undefined);
  if (given) throw aboutTheDatabase(given);
}
