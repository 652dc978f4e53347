/** A store's users and passwords, which Neo4j keeps in its system database. */
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DatabaseError } from '../common/errors.js';
import { ADMIN_TOOL, runAdminTool, SMALL_JAVA } from './admin-tool.js';
import { causeIn } from './failure.js';
import type { Home } from './home.js';
import type { Runtime } from './runtime.js';
import { writePrivateFile } from './small-files.js';

const ACCOUNT_FILES = ['databases/system', 'transactions/system', 'dbms', 'server_id'];

/** Gives a stopped store the single user `neo4j`, with the home's password, which is made up if there is none. */
export async function createAccount(runtime: Runtime, store: string): Promise<void> {
  const { home } = runtime;
  const folder = home.path('stores', store);
  const password = home.password() ?? randomBytes(16).toString('hex');
  for (const part of ACCOUNT_FILES) await rm(join(folder, part), { recursive: true, force: true });
  // Java reads these arguments from a file, which keeps the password out of the process list.
  const quoted = `"${password.replace(/["\\]/g, '\\$&')}"`;
  await writeFile(join(folder, 'arguments'), `${ADMIN_TOOL} dbms set-initial-password -- ${quoted}`, { mode: 0o600 });
  const args = [...SMALL_JAVA, '@arguments'];
  const { code, output } = await runAdminTool(runtime, { store, folder, args });
  await rm(join(folder, 'arguments'), { force: true });
  if (code !== 0) {
    throw new DatabaseError(
      `Neo4j's password could not be set: ${causeIn(output.replaceAll(password, '***'))}. ` +
        `Delete ${home.passwordFile} if it is there, then run the same command again.`,
    );
  }
  await writePrivateFile(home.passwordFile, `${password}\n`);
}

/** Both stores must be stopped. */
export async function copyAccounts(home: Home, from: string, to: string): Promise<void> {
  for (const part of ACCOUNT_FILES) {
    const source = home.path('stores', from, part);
    if (existsSync(source)) await cp(source, home.path('stores', to, part), { recursive: true });
  }
}
