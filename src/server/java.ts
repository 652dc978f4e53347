/** Finds a Java that Neo4j runs on, and gives it a clean environment. */
import { join } from 'node:path';
import { toolNeeded } from './install-advice.js';
import { shortHash } from './processes.js';
import { runProgram } from './run-program.js';

export interface Java {
  readonly program: string;
  readonly home: string;
  /** Differs between any two builds of Java. */
  readonly build: string;
}

const OLDEST = 17;
const PASSED_ON = /^(PATH|HOME|USER|TZ|TMPDIR|TEMP|TMP|LD_LIBRARY_PATH|SYSTEMROOT|SYSTEMDRIVE|WINDIR|USERPROFILE)$/i;

/** Java takes the encoding of file names from the locale, and under LANG=C cannot open a path with accents. */
export const UTF8_LOCALE = { LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' };

/** No secret goes along, and nothing such as JAVA_TOOL_OPTIONS or NEO4J_CONF that would override our settings. */
export function javaEnvironment(env: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  return { ...Object.fromEntries(Object.entries(env).filter(([name]) => PASSED_ON.test(name))), ...UTF8_LOCALE };
}

/** The Java of JAVA_HOME if it is new enough, else the one on the PATH. */
export async function findJava(env: NodeJS.ProcessEnv = process.env): Promise<Java> {
  let found = 'none was found';
  for (const program of [...(env.JAVA_HOME ? [join(env.JAVA_HOME, 'bin', 'java')] : []), 'java']) {
    const args = ['-Xmx32m', '-XshowSettings:properties', '-version'];
    const { code, output } = await runProgram(program, args, { env: javaEnvironment(env) });
    const property = (name: string): string => new RegExp(`^\\s*${name} = (.*)`, 'm').exec(output)?.[1] ?? '';
    const version = property('java.specification.version').replace(/^1\./, '');
    if (code !== 0 || !version) continue;
    if (Number(version) >= OLDEST) {
      const home = property('java.home');
      return { program, home, build: shortHash(`${home} ${property('java.vm.version')}`) };
    }
    found = `\`${program}\` is Java ${version}`;
  }
  throw toolNeeded('java', `The managed Neo4j needs Java ${OLDEST}, 21 or 25, and ${found}.`);
}
