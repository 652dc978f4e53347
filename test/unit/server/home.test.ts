import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { cacheFolder, defaultHome } from '../../../src/server/folders.js';
import { ManagedServer } from '../../../src/server/managed-server.js';
import { withFreePorts } from '../../../src/server/ports.js';
import { isAlive, showsMark } from '../../../src/server/processes.js';
import { scratch } from '../../support/scratch.js';

const { path, write } = scratch();
const serverAt = (name) => new ManagedServer({ home: path(name) }, silent);

async function takenPort() {
  const listener = createServer((socket) => socket.destroy());
  await new Promise<void>((resolve) => listener.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void listener.close());
  return (listener.address() as AddressInfo).port;
}

describe('a home', () => {
  it('is not made by looking at it, or by stopping it', async () => {
    const server = serverAt('new');
    expect([await server.hasStore(), await server.running(), await server.stop()]).toEqual([false, undefined, false]);
    expect(existsSync(server.home)).toBe(false);
  });

  it('records its layout, and is refused if a later version wrote it', async () => {
    await serverAt('later').withWriteLock('load', async () => undefined);
    expect(readFileSync(path('later', 'dblp-layout'), 'utf8')).toBe('1\n');
    write('later/dblp-layout', '2\n');
    await expect(serverAt('later').start()).rejects.toThrow(/newer dblp.*Install the latest/);
  });

  it("is never made over somebody else's files", async () => {
    const theirs = write('theirs/password', 'mine');
    await expect(serverAt('theirs').start()).rejects.toThrow(/not a dblp home.*password.*DBLP_HOME/);
    await expect(serverAt('theirs/password').start()).rejects.toThrow(/cannot be kept in.*DBLP_HOME/);
    expect(readFileSync(theirs, 'utf8')).toBe('mine');
  });

  it.each([
    ['linux', {}, '/home/zoë', '/home/zoë/.local/share/dblp', '/home/zoë/.cache/dblp'],
    ['linux', { XDG_DATA_HOME: '/d', XDG_CACHE_HOME: 'relative' }, '/h', '/d/dblp', '/h/.cache/dblp'],
    ['darwin', {}, '/Users/a', '/Users/a/Library/Application Support/dblp', '/Users/a/Library/Caches/dblp'],
    ['win32', { LOCALAPPDATA: 'D:\\A b' }, 'C:\\a', 'D:\\A b\\dblp\\data', 'D:\\A b\\dblp\\cache'],
  ] as const)("is by default in the user's data folder on %s", (platform, env, userHome, home, cache) => {
    expect([defaultHome, cacheFolder].map((folder) => folder({ platform, env, userHome }))).toEqual([home, cache]);
  });
});

describe('a stale process id', () => {
  it('never gets another program killed, even if the old port answers too', async () => {
    const bystander = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)']);
    onTestFinished(() => void bystander.kill());
    const port = await takenPort();
    write('stale/dblp-layout', '1\n');
    write('stale/current-store', '0123456789ab\n');
    write('stale/stores/0123456789ab/data', '');
    const record = {
      pid: bystander.pid,
      store: '0123456789ab',
      ports: { bolt: port, http: port },
    };
    write('stale/server.json', JSON.stringify(record));
    await serverAt('stale').stop();
    expect(isAlive(bystander.pid!)).toBe(true);
  });

  it.each([
    ['/usr/bin/java\0-Xmx1g\0-Downer=ab\0Main', true],
    ['  412 /Library/My Java/bin/java -Downer=ab Main', true],
    ['412 "C:\\Program Files\\Java\\bin\\java.exe" -Downer=ab Main\r', true],
    ['/usr/bin/java\0-Downer=abc\0Main', false],
    ['grep\0--\0-Downer=ab', false],
  ])('is told from our Java by the mark in %j', (commandLine, ours) => {
    expect(showsMark(commandLine, '-Downer=ab')).toBe(ours);
  });
});

describe('ports', () => {
  const choose = (previous?) => withFreePorts(previous, path('ports'), async (ports) => ports);

  it('are kept while they are free, and replaced when taken', async () => {
    const taken = await takenPort();
    const ports = await choose({ bolt: taken, http: 17_474 });
    expect(ports.http).toBe(17_474);
    expect(ports.bolt).toBeGreaterThanOrEqual(7687);
    expect(ports.bolt).toBeLessThan(7887);
  });

  it('differ for two homes that start at the same time', async () => {
    const all = await withFreePorts(undefined, path('ports'), async (first) => [first, await choose()]);
    expect(new Set(all.flatMap(Object.values)).size).toBe(4);
  });
});
