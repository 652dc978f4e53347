// A start takes seconds, so these tests tell one story about one home, in order.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import neo4j from 'neo4j-driver';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { ManagedServer, type ServerInfo } from '../../../src/server/managed-server.js';
import { endProcess, isAlive, markedProcesses, markOf } from '../../../src/server/processes.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { javaLauncher } from './support.js';

const home = scratch().path('Zoë Müller (dblp)');
const reporter = recorder();
const serverAt = (home) => new ManagedServer({ home, memoryBudget: 2 * 2 ** 30 }, reporter);
const server = serverAt(home);
const OTHER = fileURLToPath(new URL('other-process.js', import.meta.url));
const linux = process.platform === 'linux';

const javas = () => markedProcesses(markOf(home));
const stores = () => readdirSync(join(home, 'stores'));
const names = async (info) => (await query(info, 'MATCH (n) RETURN n.name ORDER BY n.name')).flat();

async function query({ uri, username, password }, text, database = 'neo4j') {
  const driver = neo4j.driver(uri, neo4j.auth.basic(username, password));
  try {
    return (await driver.session({ database }).run(text)).records.map((record) => [...record.values()]);
  } finally {
    await driver.close();
  }
}

/** A bulk import of `csv`, or else an empty store. `check` is called just before the commit. */
const importInto = (target, csv, check = undefined) =>
  target.withNewStore(1e6, async (store) => {
    await store.stopOldServer();
    if (csv) {
      writeFileSync(join(store.inputFolder, 'nodes.csv'), csv);
      await store.importFiles(['--nodes=Person=nodes.csv'], { nodes: 2, relationships: 0 });
    }
    const info = await store.start();
    await check?.(info);
    await store.commit();
    return info;
  });

function otherLoad() {
  const child = spawn(process.execPath, [OTHER, home, 'replace'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const end = (signal) => (child.kill(signal), once(child, 'exit'));
  return { child, end };
}

/** Waits for the importer, the only Java of a home whose server is down. */
const importer = () =>
  vi.waitUntil(async () => (await javas())[0], {
    timeout: 60_000,
    interval: 20,
  });

let first: ServerInfo;

afterAll(() => server.stop());

it('gives one server to two first starts, which it outlives, under LANG=C in a path with accents', async () => {
  const env = {
    ...process.env,
    LANG: 'C',
    LC_ALL: 'C',
    NEO4J_PASSWORD: 'not-for-java',
  };
  const runs = [1, 2].map(() => promisify(execFile)(process.execPath, [OTHER, home, 'start'], { env }));
  const infos = (await Promise.all(runs)).map(({ stdout }) => JSON.parse(stdout));
  [first] = infos;
  expect(infos.map(({ started }) => started).sort()).toEqual([false, true]);
  expect(await javas()).toEqual([first.pid]);
  expect(await server.start()).toEqual({ ...first, started: false });
  expect(await server.hasStore()).toBe(true);
});

it('serves GDS and Browser, without telemetry, to those who have the password', async () => {
  expect(await query(first, 'RETURN gds.version()')).toEqual([[expect.stringMatching(/^2\.13\./)]]);
  expect(await (await fetch(first.browserUrl)).text()).toContain('Neo4j Browser');
  const settings = "SHOW SETTINGS YIELD name, value WHERE name =~ '.*(telemetry|usage_report).*' RETURN value";
  expect(await query(first, settings)).toEqual([['false'], ['false'], ['false']]);
  await expect(query({ ...first, password: 'neo4j' }, 'RETURN 1')).rejects.toThrow(/unauthorized/);
});

it.runIf(linux)('listens on two loopback ports, and keeps the password in one private file', () => {
  const proc = (...parts) => join('/proc', String(first.pid), ...parts);
  const sockets = readdirSync(proc('fd')).flatMap((fd) => {
    try {
      return readlinkSync(proc('fd', fd));
    } catch {
      return [];
    }
  });
  const listening = readdirSync(proc('net'))
    .filter((table) => /^tcp6?$/.test(table))
    .flatMap((table) => readFileSync(proc('net', table), 'utf8').split('\n'))
    .map((line) => line.trim().split(/\s+/))
    .filter((fields) => fields[3] === '0A' && sockets.includes(`socket:[${fields[9]}]`));
  expect(listening.map((fields) => fields[1])).toEqual(Array(2).fill(expect.stringMatching(/0100007F:/)));

  expect(statSync(first.passwordFile).mode & 0o777).toBe(0o600);
  const files = readdirSync(home, { recursive: true, encoding: 'utf8' }).map((name) => join(home, name));
  const showing = [...files, proc('cmdline'), proc('environ')].filter(
    (file) =>
      statSync(file).isFile() && new RegExp(`${first.password}|not-for-java`).test(readFileSync(file, 'latin1')),
  );
  expect(showing).toEqual([first.passwordFile]);
});

it('leaves the server alone when a new store will not fit, or is refused in time', async () => {
  await expect(server.withNewStore(1e18, (store) => store.stopOldServer())).rejects.toThrow(
    /not enough disk space in .*Zoë Müller.*TB is needed/,
  );
  const refuse = () => Promise.reject(new Error('refused'));
  await expect(server.withNewStore(1, refuse)).rejects.toThrow('refused');
  expect(await javas()).toEqual([first.pid]);
  expect(stores()).toHaveLength(1);
});

it('swaps in an imported store, with the same ports and accounts, while others are told to wait', async () => {
  await query(first, `ALTER CURRENT USER SET PASSWORD FROM '${first.password}' TO 'a changed one'`, 'system');
  writeFileSync(first.passwordFile, 'a changed one\n');
  const [old] = stores();
  const finish = vi.fn(async (info) => {
    expect(await names(info)).toEqual(['Ann', 'Zoë']);
    expect(stores()).toContain(old);
    expect(await serverAt(home).running()).toBeUndefined();
    await expect(serverAt(home).start()).rejects.toThrow(`A load is running`);
    await expect(serverAt(home).stop()).rejects.toThrow(`process ${process.pid}`);
  });
  const info = await importInto(server, 'name\nZoë\nAnn\n', finish);

  expect(finish).toHaveBeenCalledOnce();
  expect(info).toMatchObject({
    uri: first.uri,
    browserUrl: first.browserUrl,
    password: 'a changed one',
  });
  expect(await server.running()).toEqual(info);
  expect(stores()).toHaveLength(1);
  expect(stores()).not.toContain(old);
});

it("is back up on the old store after an import fails, and gives the importer's reason", async () => {
  await expect(importInto(server, 'age:int\nforty\n')).rejects.toThrow(/importer failed: Error in input data/);
  expect(await names(await server.running())).toEqual(['Ann', 'Zoë']);
  expect(stores()).toHaveLength(1);
});

it('recovers after kill -9 just before the commit, with a port taken and the password lost', async () => {
  const load = otherLoad();
  await once(load.child.stdout, 'data');
  await load.end('SIGKILL');
  const [orphan] = await javas();
  expect(await server.running()).toBeUndefined();

  const record = JSON.parse(readFileSync(join(home, 'server.json'), 'utf8'));
  const squatter = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  const ports = {
    ...record.ports,
    http: (squatter.address() as { port: number }).port,
  };
  writeFileSync(join(home, 'server.json'), JSON.stringify({ ...record, ports }));
  rmSync(first.passwordFile);

  const info = await server.start();
  expect(isAlive(orphan)).toBe(false);
  expect(await names(info)).toEqual(['Ann', 'Zoë']);
  expect(info.browserUrl).not.toContain(`:${ports.http}/`);
  expect(reporter.warnings).toEqual([expect.stringContaining('accounts are reset')]);
  expect(stores()).toHaveLength(1);
});

it('knows that the server is gone after a crash or a reboot', async () => {
  await endProcess((await server.running())!.pid, 'SIGKILL');
  expect([await server.running(), await server.stop()]).toEqual([undefined, false]);
});

it('leaves no importer and no files after Ctrl-C, and clears those of kill -9 at the next call', async () => {
  const kept = stores();
  const interrupted = otherLoad();
  await importer();
  expect(await interrupted.end('SIGINT')).toEqual([130, null]);
  expect([await javas(), stores(), readdirSync(join(home, 'locks'))]).toEqual([[], kept, []]);

  const killed = otherLoad();
  const orphan = await importer();
  await killed.end('SIGKILL');
  expect([await javas(), stores().filter((name) => !name.includes('.')).length]).toEqual([[orphan], 2]);
  await server.stop();
  expect([await javas(), stores(), readdirSync(join(home, 'locks'))]).toEqual([[], kept, []]);
});

it('keeps no store of a new home whose first load fails its check', async () => {
  const fresh = serverAt(join(home, '..', 'fresh'));
  onTestFinished(async () => void (await fresh.stop()));
  const finish = async (info) => Promise.reject(new Error(`found ${(await names(info)).length} nodes`));
  await expect(importInto(fresh, '', finish)).rejects.toThrow('found 0 nodes');
  expect([await fresh.hasStore(), await markedProcesses(markOf(fresh.home))]).toEqual([false, []]);
});

it.skipIf(process.platform === 'win32')(
  'works with a java that is a launcher, which waits for the real one',
  async () => {
    vi.stubEnv(
      'JAVA_HOME',
      await javaLauncher(join(home, '..', 'launcher'), '"$java" -XX:TieredStopAtLevel=1 "$@"\nexit $?'),
    );
    onTestFinished(() => void vi.unstubAllEnvs());
    const launched = serverAt(home);
    const info = await launched.start();
    expect(await javas()).toHaveLength(2);
    expect(await names(info)).toEqual(['Ann', 'Zoë']);
    expect(await launched.start()).toEqual({ ...info, started: false });
    expect(await launched.stop()).toBe(true);
    expect([await javas(), readFileSync(info.logFile, 'utf8')]).toEqual([[], expect.stringContaining('Stopped.')]);
  },
);

it('gives the cause of a failed start, and leaves nothing running', async () => {
  const file = join(home, 'stores', stores()[0], 'databases', 'neo4j', 'neostore');
  rmSync(file);
  mkdirSync(file);
  await expect(server.start()).rejects.toThrow(/Neo4j did not start: .*neostore.*Its logs are in/);
  expect(await javas()).toEqual([]);
});
