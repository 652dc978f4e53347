import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { loopbackFlags, QUICK_JVM, sparkEnvironment, startCluster } from '../../../bench/measure/spark-cluster.js';
import { cliWith } from '../../support/cli.js';

const SETTINGS = {
  'spark.driver.extraJavaOptions': QUICK_JVM,
  'spark.executor.extraJavaOptions': QUICK_JVM,
  'spark.sql.adaptive.coalescePartitions.initialPartitionNum': '4',
};

/** Blocks this small put the border between two tasks inside many a record. */
export const SMALL_BLOCKS = { 'spark.sql.files.maxPartitionBytes': '30011', 'spark.sql.files.openCostInBytes': '1' };

export function sparkFlags(master: string, more: Record<string, string> = {}) {
  return loopbackFlags(master, { ...SETTINGS, ...more });
}

/** For a test that runs statements of its own. */
export const LOCAL_CLUSTER = {
  master: 'local[1]',
  settings: { ...SETTINGS, 'spark.ui.enabled': 'false', 'spark.driver.host': '127.0.0.1' },
};

export function cliIn(folder: string, env: Record<string, string> = {}) {
  return cliWith({ cwd: folder, env: { ...sparkEnvironment(), ...env } });
}

/** Two workers for the tests of one file. */
export function useCluster(folder: string) {
  const cluster = {} as Awaited<ReturnType<typeof startCluster>>;
  beforeAll(async () => void Object.assign(cluster, await startCluster(folder)));
  afterAll(() => cluster.stop?.());
  return cluster;
}

/** The part files of a result, in the order of their names. */
export function readParts(folder: string) {
  const parts = readdirSync(folder).filter((name) => name.startsWith('part-'));
  return parts.sort().reduce((text, name) => text + readFileSync(join(folder, name), 'utf8'), '');
}

export function readRanks(folder: string) {
  const lines = readParts(folder).split('\n').slice(0, -1);
  return lines.map((line) => line.split('\t')).map(([name, score]) => ({ name, score: Number(score) }));
}

/** The same rows in the same order, with scores within one part in a million. */
export function expectSameRows(rows: { score: number }[], wanted: { score: number }[]) {
  const rest = (row: object) => ({ ...row, score: undefined });
  expect(wanted.length).toBeGreaterThan(0);
  expect(rows.map(rest)).toEqual(wanted.map(rest));
  rows.forEach(({ score }, at) => expect(Math.abs(score / wanted[at].score - 1)).toBeLessThan(1e-6));
}

export const namesAndScores = (rows: { name: string; score: number }[]) =>
  rows.map(({ name, score }) => ({ name, score }));
