/** Writes neo4j.conf, anew for each program that is run. */
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LOG_FILE_MIB } from './disk-reserve.js';
import { LOOPBACK, type Ports } from './ports.js';
import type { Neo4jSettings, Runtime } from './runtime.js';
import { removeFile } from './small-files.js';

/** Neo4j mangles every character outside ASCII in a path setting, so all paths are relative to the home. */
function linkPlugins({ home, jars }: Runtime): string {
  const link = home.path('conf', 'plugins');
  mkdirSync(home.path('conf'), { recursive: true });
  removeFile(link);
  symlinkSync(join(jars, 'plugins'), link, 'junction');
  return 'conf/plugins';
}

function writeConfiguration({ home }: Runtime, name: string, store: string, settings: Neo4jSettings): string {
  const folder = home.path('conf', name);
  // db.tx_log.preallocate stays on: without it, a disk that fills cuts a transaction in the log in half.
  const all = {
    'server.directories.data': `stores/${store}`,
    'db.tx_log.rotation.size': `${LOG_FILE_MIB}m`,
    ...settings,
  };
  const lines = Object.entries(all).map(([key, value]) => `${key}=${value}\n`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'neo4j.conf'), `# Written by dblp at each start: changes are lost.\n${lines.join('')}`);
  return folder;
}

/** Returns the configuration folder. */
export function configureAdminTool(runtime: Runtime, store: string): string {
  return writeConfiguration(runtime, 'admin', store, {});
}

/** Returns the configuration folder. */
export function configureServer(runtime: Runtime, store: string, { bolt, http }: Ports, more: Neo4jSettings): string {
  return writeConfiguration(runtime, 'server', store, {
    'server.directories.plugins': linkPlugins(runtime),
    // LOAD CSV may read this folder, and no other file of the user's.
    'server.directories.import': 'import',
    'dbms.security.procedures.unrestricted': 'gds.*',

    'server.default_listen_address': LOOPBACK,
    'server.default_advertised_address': LOOPBACK,
    'server.bolt.listen_address': `:${bolt}`,
    'server.bolt.advertised_address': `:${bolt}`,
    'server.http.listen_address': `:${http}`,
    'server.http.advertised_address': `:${http}`,

    'dbms.usage_report.enabled': false,
    'client.allow_telemetry': false,
    'server.bolt.telemetry.enabled': false,

    'server.memory.pagecache.size': `${runtime.memory.pageCache}m`,
    'db.tx_log.rotation.retention_policy': 'keep_none',

    // A quicker start and stop. The internal settings are those of the version that the POM pins.
    'internal.dbms.dump_diagnostics': false,
    'internal.dbms.bolt.netty_server_shutdown_quiet_period': 0,
    'db.shutdown_transaction_end_timeout': '2s',
    ...more,
  });
}
