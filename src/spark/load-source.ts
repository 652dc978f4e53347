/** `wiki load --spark`: the ordinary load, with the pass over the history made by the cluster. */
import type { Reporter } from '../common/reporter.js';
import { notOnSpark, refuseChoicesOnSpark } from '../options/engines.js';
import { WIKI_LOAD_OPTIONS, type WikipediaOptions } from '../options/load.js';
import type { OptionsOf } from '../options/option.js';
import { parseSettings } from './cluster.js';
import { nameOfPlace, placeOf } from './places.js';
import { readWikipediaOnSpark } from './run-on-spark.js';

interface SparkSource {
  /** As the cluster names them. */
  readonly inputs: readonly string[];
  read(
    paths: readonly string[],
    options: WikipediaOptions,
    reporter: Reporter,
  ): ReturnType<typeof readWikipediaOnSpark>;
}

export function wikipediaOnSpark(options: OptionsOf<typeof WIKI_LOAD_OPTIONS>): SparkSource {
  const { inputs, add, spark, sparkConf } = options;
  if (add) throw notOnSpark('--add');
  refuseChoicesOnSpark(WIKI_LOAD_OPTIONS, options);
  const cluster = { master: spark!, settings: parseSettings(sparkConf) };
  return { inputs: inputs.map(placeOf).map(nameOfPlace), read: (...given) => readWikipediaOnSpark(cluster, ...given) };
}
