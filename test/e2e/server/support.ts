import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import neo4j from 'neo4j-driver';
import { findJava } from '../../../src/server/java.js';
import { isAlive } from '../../../src/server/processes.js';

/** Runs Cypher on the server that last came up in `home`, as a user would in Browser. */
export function queryOf(home: string) {
  return async (text: string, parameters = {}) => {
    const { ports, pid } = JSON.parse(readFileSync(join(home, 'server.json'), 'utf8'));
    // Once it is down, its port may be another server's.
    if (!isAlive(pid)) throw new Error(`The server of ${home} is not running.`);
    const auth = neo4j.auth.basic('neo4j', readFileSync(join(home, 'password'), 'utf8').trim());
    const driver = neo4j.driver(`bolt://127.0.0.1:${ports.bolt}`, auth, { disableLosslessIntegers: true });
    try {
      return (await driver.session().run(text, parameters)).records.map((record) => record.toObject());
    } finally {
      await driver.close();
    }
  };
}

/** Makes `folder` a JAVA_HOME whose java is a script. In the script, `$java` is the real one. */
export async function javaLauncher(folder: string, script: string) {
  mkdirSync(join(folder, 'bin'), { recursive: true });
  const java = join((await findJava()).home, 'bin', 'java');
  writeFileSync(join(folder, 'bin', 'java'), `#!/bin/sh\njava='${java}'\n${script}\n`);
  chmodSync(join(folder, 'bin', 'java'), 0o755);
  return folder;
}

/** Why no small file system can be mounted here, if none can. */
export function whyNoMount(folder: string) {
  try {
    execFileSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', folder], { stdio: 'pipe' });
    return undefined;
  } catch (error) {
    return `"unshare -rm" cannot mount a tmpfs here (${String(error.stderr ?? error.message).trim()})`;
  }
}

/**
 * A real file system of `megabytes` at `folder`, in a namespace that needs no root and ends with its last process.
 * A program sees it when it is run after `prefix`, and this process sees it through `outside`.
 */
export async function smallDisk(folder: string, megabytes: number) {
  mkdirSync(folder, { recursive: true });
  const script = `mount -t tmpfs -o size=${megabytes}m tmpfs "$0" && echo mounted && exec cat`;
  const holder = spawn('unshare', ['-rm', 'sh', '-c', script, folder], { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(holder.stdout, 'data');
  const outside = (path: string) => `/proc/${holder.pid}/root${path}`;
  const filler = outside(join(folder, 'filler'));
  return {
    prefix: ['nsenter', '-t', String(holder.pid), '-U', '-m', '--preserve-credentials'],
    outside,
    /** Takes all the free space but `spared` bytes. */
    fill(spared = 0) {
      writeFileSync(`${filler}-spared`, Buffer.alloc(spared));
      const file = openSync(filler, 'a');
      const block = Buffer.alloc(2 ** 22);
      try {
        for (;;) writeSync(file, block);
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error;
      } finally {
        closeSync(file);
      }
      rmSync(`${filler}-spared`);
    },
    free: () => rmSync(filler, { force: true }),
    unmount: () => void holder.stdin.end(),
  };
}
