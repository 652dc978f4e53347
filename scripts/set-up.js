// Makes a clone ready to run: installs and builds, each only if needed. It runs before any dependency is there,
// and prints only to standard error, since standard output belongs to the report of `npm start`.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const BUILD_INPUTS = ['src', 'commands', 'bench', 'scripts', 'tsconfig.json', 'package.json', 'package-lock.json'];
const STAMP = join(root, 'dist', '.built-from.json');

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

function checkNode() {
  const oldest = readJson(join(root, 'package.json')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  fail(`dblp needs Node.js ${oldest} or later, and this is ${process.versions.node}. Install a newer one.`);
}

function npm(command) {
  // `npm install -g git+URL` passes its own settings down, and they would send this install to the global folder.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location)$/i.test(name));
  const env = Object.fromEntries(inherited);
  const { status } = spawnSync(`npm ${command}`, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail(`"npm ${command}" failed. Fix what it says above, then run the same command again.`);
}

function isInstalled() {
  const modules = join(root, 'node_modules');
  // A link leads to a folder that somebody else looks after.
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this file last, so an install that was cut short has none.
  if (!existsSync(join(modules, '.package-lock.json'))) return false;
  return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(
    ([path, { version, optional }]) =>
      path === '' || optional || readJson(join(root, path, 'package.json'))?.version === version,
  );
}

/** Each file that the build reads, with its size and time. */
function buildInputs(paths = BUILD_INPUTS) {
  return paths.flatMap((path) => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) return buildInputs(readdirSync(join(root, path)).map((name) => join(path, name)));
    return stats ? [[path, `${stats.size} ${stats.mtimeMs}`]] : [];
  });
}

async function build() {
  const inputs = Object.fromEntries(buildInputs());
  const before = readJson(STAMP);
  if (JSON.stringify(before) === JSON.stringify(inputs)) return;
  console.error('Building dblp...');
  // The compiler never deletes, and the output of a removed command would live on.
  const outdated = !before || Object.keys(before).some((path) => !(path in inputs));
  await rm(outdated ? join(root, 'dist') : STAMP, { recursive: true, force: true });
  npm('run build --loglevel=silent');
  writeFileSync(STAMP, JSON.stringify(inputs));
}

checkNode();
if (!isInstalled()) {
  console.error('Installing the dependencies of dblp...');
  npm('ci --include=dev --ignore-scripts --no-dry-run --no-audit --no-fund --prefer-offline --loglevel=error');
}
await build();
