/** All that it takes to run one of Neo4j's programs for a home. */
import { statSync } from 'node:fs';
import type { Reporter } from '../common/reporter.js';
import type { Home } from './home.js';
import { classPath } from './jar-cache.js';
import type { Java } from './java.js';
import type { MemoryPlan } from './memory.js';

export interface Runtime {
  readonly home: Home;
  readonly java: Java;
  readonly cache: string;
  /** The folder in the cache that holds lib/ and plugins/. */
  readonly jars: string;
  /** The file may not be there yet. */
  readonly classArchive: string;
  readonly memory: MemoryPlan;
  readonly reporter: Reporter;
  readonly tuning?: ServerTuning;
}

/** Lines of neo4j.conf. */
export type Neo4jSettings = Record<string, string | number | boolean>;

/** Added to the server's own options, by a caller that knows its work better than we do. */
export interface ServerTuning {
  readonly javaOptions: readonly string[];
  readonly settings: Neo4jSettings;
}

export function javaOptions({ home, jars, classArchive }: Runtime): string[] {
  // Naming a missing archive would also cost Java the archive of its own classes.
  const archived = statSync(classArchive, { throwIfNoEntry: false })?.size;
  return [
    home.mark,
    '-XX:+IgnoreUnrecognizedVMOptions',
    ...(archived ? [`-XX:SharedArchiveFile=${classArchive}`, '-XX:+VerifySharedSpaces'] : []),
    '-XX:-UsePerfData',
    '-Dfile.encoding=UTF-8',
    '-Djava.awt.headless=true',
    '-Dlog4j2.disable.jmx=true',
    '--add-opens=java.base/java.nio=ALL-UNNAMED',
    '--add-opens=java.base/java.io=ALL-UNNAMED',
    '--add-opens=java.base/sun.nio.ch=ALL-UNNAMED',
    '-cp',
    classPath(jars),
  ];
}
