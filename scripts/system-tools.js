// Finds which programs are missing, shows the package manager's command for them, and runs it once the user agrees.
// It needs the build in dist/. Like set-up.js, it prints only to standard error.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { listed } from '../dist/src/common/wording.js';
import { cacheFolder } from '../dist/src/server/folders.js';
import { findOnPath, installCommands } from '../dist/src/server/install-advice.js';
import { findJava } from '../dist/src/server/java.js';
import { findBrowser } from './find-browser.js';

const TOOLS = {
  java: { name: 'Java 17 or later', isThere: () => findJava().catch(() => false) },
  maven: { name: 'Maven', isThere: () => findOnPath('mvn') },
  browser: { name: 'Chromium or Chrome', isThere: () => findBrowser() },
  openssl: { name: 'OpenSSL', isThere: () => findOnPath('openssl') },
};

async function missingOf(tools) {
  const found = await Promise.all(tools.map((tool) => TOOLS[tool].isThere()));
  return tools.filter((_, at) => !found[at]);
}

const namesOf = (tools) => listed(tools.map((tool) => TOOLS[tool].name));

/** npm sets `npm_config_yes` for its flag --yes, and CI services set `CI`. */
function isAgreedInAdvance({ npm_config_yes: yes, CI: ci = '' }) {
  return yes === 'true' || !/^(|0|false|no)$/i.test(ci);
}

async function askUser(npmScript) {
  // Standard input that is no terminal may be the data to rank, so it is not read.
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    console.error(
      `There is no terminal to ask in, so nothing is installed. To agree in advance: npm ${npmScript} --yes`,
    );
    return false;
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const answer = await new Promise((resolve) => {
    terminal.on('close', () => resolve('')).question('Run this now? [y/N] ', resolve);
  });
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

function runAll(commands) {
  // An installer has no use for a database password.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('NEO4J_'));
  const env = { DEBIAN_FRONTEND: 'noninteractive', ...Object.fromEntries(inherited) };
  for (const command of commands) {
    const { status } = spawnSync(command, { env, shell: true, stdio: [process.stdin.isTTY ? 0 : 'ignore', 2, 2] });
    // The next command is still tried: `apt-get update` fails if any one source is down, even one that is not needed.
    if (status !== 0) console.error(`"${command}" failed.`);
  }
}

/** What the managed Neo4j needs. Once its jars are in the cache, Maven has done its job. */
export function toolsForManagedServer() {
  const cached = existsSync(cacheFolder()) ? readdirSync(cacheFolder()) : [];
  return cached.some((name) => name.startsWith('neo4j-')) ? ['java'] : ['java', 'maven'];
}

/** Offers to install those of `tools` that are missing, and returns those that are still missing afterwards. */
export async function offerToInstall(tools, npmScript) {
  const missing = await missingOf(tools);
  if (missing.length === 0) return [];
  const commands = installCommands(missing);
  const need = `"npm ${npmScript}" needs ${namesOf(missing)}, which this computer does not have.`;
  if (!commands) {
    console.error(`${need} Use your system's package manager, then run the same command again.`);
    return missing;
  }
  console.error(`${need} To install:\n\n${commands.map((command) => `    ${command}\n`).join('')}`);
  if (!isAgreedInAdvance(process.env) && !(await askUser(npmScript))) return missing;

  runAll(commands);
  const stillMissing = await missingOf(missing);
  if (stillMissing.length > 0) {
    console.error(
      `${namesOf(stillMissing)} still cannot be found. Fix any error above, or open a new terminal so that it ` +
        'sees the new programs. Then run the same command again.',
    );
  }
  return stillMissing;
}
