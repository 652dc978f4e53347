// `npm start -- ARGS` is `dblp run ARGS`, in the folder where it was typed.
import './set-up.js';

/** With these flags, `dblp run` does not start the managed Neo4j. */
const WITHOUT_MANAGED_SERVER = /^(-h|--help|--uri|--spark|--spark-script)(=|$)|^--engine=memory$/;

async function usesManagedServer(args) {
  const isMemoryEngine = (arg, at) => arg === '--engine' && args[at + 1] === 'memory';
  if (args.some((arg, at) => WITHOUT_MANAGED_SERVER.test(arg) || isMemoryEngine(arg, at))) return false;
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
  return !['engine', ...refused].some((name) => given.includes(flagOf(name)));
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
process.argv.splice(2, 0, ...command);
await import('../bin/run.js');
