// `npm start -- ARGS` is `dblp run ARGS`, in the folder where it was typed.
import { writeSync } from 'node:fs';
import './set-up.js';

/** With these flags, `dblp run` stores no graph. */
const WITHOUT_GRAPH = /^(-h|--help|--spark|--spark-script)(=|$)/;

function storesGraph(args) {
  const inMemory = args.some(
    (arg, at) => arg === '--engine=memory' || (arg === '--engine' && args[at + 1] === 'memory'),
  );
  return !args.some((arg) => WITHOUT_GRAPH.test(arg)) && (!inMemory || args.includes('--store'));
}

async function usesManagedServer(args) {
  if (!storesGraph(args) || args.some((arg) => /^--uri(=|$)/.test(arg))) return false;
  const { Settings } = await import('../dist/src/cli/settings.js');
  // A .env that cannot be read is reported by the command itself.
  return Settings.load().then(
    (settings) => !settings.text('NEO4J_URI'),
    () => false,
  );
}

/** Not if the user chose an engine, or asked for something that only a database can do. */
async function mayUseMemoryEngine(args) {
  const { flagOf } = await import('../dist/src/common/wording.js');
  const { CONNECTION_FLAGS } = await import('../dist/src/options/database.js');
  const { namesWhere } = await import('../dist/src/options/option.js');
  const { RUN_OPTIONS } = await import('../dist/src/options/run.js');
  const refused = namesWhere({ ...RUN_OPTIONS, ...CONNECTION_FLAGS }, ({ engines }) => !engines.includes('memory'));
  const given = args.map((arg) => arg.split('=')[0]);
  return !['engine', 'store', ...refused].some((name) => given.includes(flagOf(name)));
}

process.chdir(process.env.INIT_CWD ?? '.');
const args = process.argv.slice(2);
const command = ['run'];
if (await usesManagedServer(args)) {
  const { offerToInstall, toolsForManagedServer } = await import('./system-tools.js');
  const missing = await offerToInstall(toolsForManagedServer(), 'start');
  // Without the fallback, the command fails with its usual message and exit code.
  if (missing.length > 0 && (await mayUseMemoryEngine(args))) {
    console.error(
      'Going on without Neo4j, as with --engine memory: the ranking is the same, but no graph is stored to explore.',
    );
    command.push('--engine', 'memory');
  }
}
if (storesGraph([...command, ...args])) {
  const same = args.some((arg) => /^--(home|uri)(=|$)/.test(arg)) ? ', with the same flags for the database' : '';
  const next = `\nNext, explore it in your web browser with "npm run serve", which is "dblp serve"${same}.\n`;
  // The command ends the process itself.
  process.on('exit', (code) => code === 0 && writeSync(process.stderr.fd, next));
}
process.argv.splice(2, 0, ...command);
await import('../bin/run.js');
