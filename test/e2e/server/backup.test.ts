// One story about two homes, in order.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { endProcess } from '../../../src/server/processes.js';
import { warmCliWith } from '../../support/cli.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph } from '../../support/server.js';
import { queryOf } from './support.js';

const files = scratch();
const [home, otherHome] = [files.path('home'), files.path('other')];
const dblp = warmCliWith({ env: { NEO4J_URI: '', DBLP_HOME: home, DBLP_MEMORY: '2g' } });
const query = queryOf(home);
const backup = files.path('Zoë (backups)', 'my graph.dump');
const refusal = (code, text) => ({ code, stderr: expect.stringContaining(text) });
const pid = async () => (await dblp.json(['db', 'start'])).pid;
let saved: string[];

afterAll(() => Promise.all([home, otherHome].map((folder) => dblp.ok(['db', 'stop', '--home', folder]))));

test('an empty home has nothing to back up', async () => {
  expect(await dblp.run(['db', 'backup', backup])).toMatchObject(refusal(2, 'There is no database'));
  expect([existsSync(home), existsSync(backup)]).toEqual([false, false]);
});

test('a backup is written even after a crash', async () => {
  await dblp.ok(['run', files.write('input.xml', toXml(generatePapers(1))), '--iterations', '2']);
  await query("MATCH (a:Author {name: 'Person 0'}) CREATE (a)-[:WROTE]->(:Note {text: 'mine'})");
  saved = await dumpGraph(query);
  await endProcess(await pid(), 'SIGKILL');
  expect(await dblp.json(['db', 'backup', backup])).toMatchObject({ file: backup, bytes: readFileSync(backup).length });
  expect(readdirSync(files.path('Zoë (backups)'))).toEqual(['my graph.dump']);
});

test('only --force replaces a file, and the server is up again afterwards', async () => {
  const before = await pid();
  const taken = files.write('taken.dump', 'my thesis');
  expect(await dblp.run(['db', 'backup', taken])).toMatchObject(refusal(2, '--force'));
  expect(await dblp.run(['db', 'backup', files.folder, '--force'])).toMatchObject(refusal(2, 'is a folder'));
  expect([readFileSync(taken, 'utf8'), await pid()]).toEqual(['my thesis', before]);
  await dblp.ok(['db', 'backup', taken, '--force']);
  expect(readFileSync(taken, 'latin1')).toMatch(/^DZV1/);
  expect(await dumpGraph(query)).toEqual(saved);
});

test('a restore that is not confirmed, or whose file is no whole dump, changes nothing', async () => {
  await query("CREATE (:Note {text: 'later'})");
  const [graph, before] = [await dumpGraph(query), await pid()];
  const restore = (file, ...flags) => dblp.run(['db', 'restore', file, ...flags]);
  const flipped = readFileSync(backup);
  flipped[flipped.length >> 1] ^= 4;

  expect(await restore(backup)).toMatchObject(refusal(2, 'add --yes'));
  expect(await restore(files.path('absent'), '-y')).toMatchObject(refusal(3, 'does not exist'));
  expect(await restore(files.path('input.xml'), '-y')).toMatchObject(refusal(3, 'is not a Neo4j dump'));
  for (const damaged of [readFileSync(backup).subarray(0, -100), flipped]) {
    expect(await restore(files.write('damaged', damaged), '-y')).toMatchObject(refusal(3, 'The database is as it was'));
  }
  expect([await dumpGraph(query), await pid()]).toEqual([graph, before]);
  expect(readdirSync(`${home}/stores`)).toHaveLength(1);
});

test.each(['backup', 'restore'])('with NEO4J_URI set, db %s does not quietly use the managed server', async (name) => {
  const env = { NEO4J_URI: (await dblp.json(['db', 'start'])).uri };
  expect(await dblp.run(['db', name, backup], { env })).toMatchObject(refusal(2, 'managed server only'));
});

test('a restore brings back the graph, the ranking and the additions, and keeps the password', async () => {
  const password = readFileSync(`${home}/password`, 'utf8');
  await dblp.ok(['db', 'restore', backup, '--yes']);
  expect(await dumpGraph(query)).toEqual(saved);
  expect((await dblp.json(['report', '--top', '1'])).authors).toHaveLength(1);
  expect([readFileSync(`${home}/password`, 'utf8'), readdirSync(`${home}/stores`).length]).toEqual([password, 1]);
});

test('a new home takes the backup, with a password of its own', async () => {
  await dblp.ok(['db', 'restore', backup, '--home', otherHome]);
  expect(await dumpGraph(queryOf(otherHome))).toEqual(saved);
  expect(readFileSync(`${otherHome}/password`, 'utf8')).not.toBe(readFileSync(`${home}/password`, 'utf8'));
});
