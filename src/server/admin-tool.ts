import { configureAdminTool } from './configuration.js';
import { javaEnvironment } from './java.js';
import { runProgram, type Outcome } from './run-program.js';
import { javaOptions, type Runtime } from './runtime.js';

export const ADMIN_TOOL = 'org.neo4j.cli.AdminTool';

/** For the admin tool's light jobs. Their hot loops are in native code. */
export const SMALL_JAVA = ['-Xmx256m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];

export interface AdminJob {
  readonly store: string;
  readonly folder: string;
  readonly args: readonly string[];
  /** A file descriptor for the tool's standard input. */
  readonly input?: number;
}

/** Runs Java, in `folder`, with the surroundings in which Neo4j's admin tool works on `store`. */
export function runAdminTool(
  runtime: Runtime,
  { store, folder, args, input }: AdminJob,
  onLine?: (line: string) => void,
): Promise<Outcome> {
  const env = { ...javaEnvironment(), NEO4J_HOME: runtime.home.folder, NEO4J_CONF: configureAdminTool(runtime, store) };
  // Detached, so that Ctrl-C reaches only us and is not taken for a failure of the tool.
  const options = { cwd: folder, env, input, detached: process.platform !== 'win32' };
  return runProgram(runtime.java.program, [...javaOptions(runtime), ...args], options, onLine);
}
