/** `wiki load --spark`: the ordinary load, with the pass over the history made by the cluster. */
import type { Reporter } from '../common/reporter.js';
import type { WikipediaOptions } from '../sources/wikipedia/options.js';
import { parseSettings } from './cluster.js';
import { unsupported } from './failures.js';
import { nameOfPlace, placeOf } from './places.js';
import { readWikipediaOnSpark } from './run-on-spark.js';

interface SparkLoadOptions extends WikipediaOptions {
  readonly inputs: readonly string[];
  readonly add?: boolean;
  readonly spark?: string;
  readonly sparkConf?: readonly string[];
}

interface SparkSource {
  /** As the cluster names them. */
  readonly inputs: readonly string[];
  read(
    paths: readonly string[],
    options: WikipediaOptions,
    reporter: Reporter,
  ): ReturnType<typeof readWikipediaOnSpark>;
}

export function wikipediaOnSpark({ inputs, add, redirects, spark, sparkConf }: SparkLoadOptions): SparkSource {
  if (add) throw unsupported('--add');
  if (redirects === 'follow') throw unsupported('--redirects follow');
  const cluster = { master: spark!, settings: parseSettings(sparkConf) };
  return { inputs: inputs.map(placeOf).map(nameOfPlace), read: (...given) => readWikipediaOnSpark(cluster, ...given) };
}
