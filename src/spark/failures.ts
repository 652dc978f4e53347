/** Finds in Spark's log the sentence that says why a job failed. */
import { unescape } from 'node:querystring';
import { DblpError, InputError, UsageError } from '../common/errors.js';
import { nameOfPlace } from './places.js';

type Explain = (match: RegExpExecArray) => DblpError;

/** Likeliest first: what the job raised itself, then what users meet most. */
const CAUSES: readonly (readonly [RegExp, Explain])[] = [
  [
    /\[USER_RAISED_EXCEPTION\] (?:(input|usage): )?(.*?)(?: SQLSTATE: \w+.*)?$/m,
    ([, kind, text]) => new (kind === 'input' ? InputError : kind === 'usage' ? UsageError : DblpError)(text),
  ],
  [
    /Unrecognized option: --load-spark-defaults/,
    () => new UsageError('--spark needs Spark 4.0 or later. Point SPARK_HOME at one.'),
  ],
  [
    /Master must either be|Could not parse Master URL|Invalid master URL/,
    () =>
      new UsageError('--spark takes a Spark master: yarn, spark://HOST:PORT, k8s://URL, or local[*] for this machine.'),
  ],
  [
    /either HADOOP_CONF_DIR or YARN_CONF_DIR must be set/,
    () => new UsageError("--spark yarn needs the cluster's configuration. Set HADOOP_CONF_DIR to its folder."),
  ],
  [
    /All masters are unresponsive/,
    () =>
      new DblpError('The Spark master does not answer. Check the host and port in --spark, and that it is running.'),
  ],
  [
    /No FileSystem for scheme "?(\w+)|Class \S+\.fs\.(\w+)\.\w+FileSystem not found/,
    ([, scheme, connector]) =>
      new UsageError(
        `This Spark has no connector for ${scheme ?? connector}: paths. Check the path, or add one with --spark-conf spark.jars.packages=...`,
      ),
  ],
  [
    /\[PATH_NOT_FOUND\] Path does not exist: (.*?)\. SQLSTATE/,
    ([, path]) => new InputError(`There is no file or folder ${path}. Check the path.`),
  ],
  [
    /FAILED_READ_FILE\.FILE_NOT_EXIST\] .*? file (\S+?)\. /,
    ([, file]) =>
      new InputError(`A worker does not find ${named(file)}. Put it on a file system that all workers share.`),
  ],
  [
    /FAILED_READ_FILE\S* .*? file (\S+\.(?:gz|bz2))\. [^]*?(?:EOFException|nexpected end|ZipException|crc|CRC|gzip|[bB][zZ]ip2)/,
    ([, file]) =>
      new InputError(
        `${named(file)} is cut short or damaged. Fetch it again, or decompress what is left of it and give that with --partial.`,
      ),
  ],
  [
    /OutOfMemoryError/,
    () =>
      new DblpError(
        'Spark ran out of memory. Give it more with --spark-conf spark.executor.memory=8g (on a local master, spark.driver.memory).',
      ),
  ],
  [
    /No space left on device/,
    () => new DblpError("A disk of Spark's is full. Free some space under --out and in spark.local.dir."),
  ],
  [
    /Unable to create database \w+ as failed to create its directory (.*?)\.?(?: SQLSTATE.*)?$/m,
    ([, folder]) =>
      new UsageError(`Spark cannot create the folder ${nameOfPlace(folder)}. Choose an --out that you may write to.`),
  ],
];

const ROOT_CAUSE = /^Caused by: (.+)$/gm;
const SPARK_EXCEPTION = /^org\.apache\.spark\.SparkException: /;
const FIRST_ERROR = /^(?:Exception in thread "\w+" |Error: |(?=\[[A-Z_.]+\] |[\w.]+(?:Exception|Error): ))(.+)$/m;

/** A file as the user would write it, from the URL in Spark's log. */
function named(url: string): string {
  return nameOfPlace(unescape(url));
}

export function failureOf(log: string, ending: string): DblpError {
  for (const [pattern, explain] of CAUSES) {
    const match = pattern.exec(log);
    if (match) return explain(match);
  }
  const cause =
    [...log.matchAll(ROOT_CAUSE)].at(-1)?.[1] ?? FIRST_ERROR.exec(log)?.[1] ?? log.trim().split('\n').at(-1);
  const said = cause ? `: ${cause.replace(SPARK_EXCEPTION, '').slice(0, 400).replace(/\.$/, '')}` : '';
  return new DblpError(`The Spark job failed (${ending})${said}. Give --log-level debug to see Spark's log.`);
}
