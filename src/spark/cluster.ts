/** Which Spark runs a job, and with which settings. */
import { UsageError } from '../common/errors.js';

export interface Cluster {
  /** What Spark calls the master: `yarn`, `spark://head:7077`, `local[*]`. */
  readonly master: string;
  readonly settings: SparkSettings;
}

export type SparkSettings = Readonly<Record<string, string>>;

/** Our own setting: where scratch data goes, if not under `--out`. */
export const SCRATCH_SETTING: string = 'spark.dblp.scratch';

/** The job depends on these. Those that a session may change, it sets in sql/job/start.sql. */
export const OWN_SETTINGS: SparkSettings = { 'spark.sql.catalogImplementation': 'in-memory' };

const RESERVED = [
  ...Object.keys(OWN_SETTINGS),
  'spark.master',
  'spark.sql.variable.substitute',
  'spark.sql.parser.escapedStringLiterals',
  'spark.sql.ansi.enabled',
  'spark.sql.adaptive.enabled',
  'spark.sql.files.ignoreCorruptFiles',
  'spark.sql.files.ignoreMissingFiles',
];

const SECRET = /secret|passw|token|credential|[._]key\b|(?:access|account|api|private)_?key|\.sas\b/i;

/** Reads the values of `--spark-conf`. No message repeats one, since it may be a secret. */
export function parseSettings(pairs: readonly string[] = []): SparkSettings {
  const settings: Record<string, string> = {};
  for (const pair of pairs) {
    const [, key, value] = /^(spark\.[^\s=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) {
      throw new UsageError(
        '--spark-conf takes spark.NAME=VALUE, as in spark.executor.memory=8g. Put spark.hadoop. before a setting of Hadoop.',
      );
    }
    if (RESERVED.includes(key)) throw new UsageError(`The job sets ${key} itself. Leave it out of --spark-conf.`);
    if (key === 'spark.submit.deployMode' && value !== 'client') {
      throw new UsageError(
        "spark-sql keeps its driver where it is started. Leave out spark.submit.deployMode, and run this on the cluster's head node.",
      );
    }
    settings[key] = value;
  }
  return settings;
}

export function isSecret([key, value]: readonly [string, string]): boolean {
  return SECRET.test(key) || (value.includes('=') && SECRET.test(value));
}

/** Text from Spark, without the secrets among the settings. */
export function redacted(text: string, settings: SparkSettings): string {
  return Object.entries(settings)
    .filter((setting) => isSecret(setting) && !/^(true|false|)$/.test(setting[1]))
    .reduce((rest, [, secret]) => rest.replaceAll(secret, '***'), text);
}

/** The settings as a Java properties file. */
export function propertiesFileOf(settings: SparkSettings): string {
  const escaped = (text: string): string =>
    text.replace(/[^\w./,@+-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return Object.entries(settings)
    .map(([key, value]) => `${escaped(key)}=${escaped(value)}\n`)
    .join('');
}

export function isLocalMaster({ master }: Cluster): boolean {
  return /^local(\[|$)/.test(master);
}
