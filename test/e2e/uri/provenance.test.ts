import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, utimesSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { conflicts, explain, load, papers, rank, report, status } from '../../../src/index.js';
import { recordRelease } from '../../../src/sources/dblp/download/release-record.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { dblp, query, wipe, settings: connection } = useServer('uri');
const files = scratch();
const xml = toXml(generatePapers(8));
const md5 = createHash('md5').update(xml).digest('hex');
const MARCH = new Date('2021-03-04T05:06:07Z');
const changedInputs = async () => (await status({ connection })).datasets[0].changedInputs;
const heading = async () => (await report({ connection, format: 'table' })).text.split('\n')[0];
const paper = (key, authors) => ({ key, authors, venue: 'V', year: 2020 });

const closeScores = (row) =>
  Object.fromEntries(['score', 'previousScore', 'scoreChange'].map((name) => [name, expect.closeTo(row[name], 6)]));

beforeEach(wipe);

test('a load records the size, date, checksum and release of its input, and reports name them', async () => {
  const path = files.write('dump.xml', xml);
  utimesSync(path, MARCH, MARCH);
  await load([path], { connection });
  await rank({ connection, iterations: 1 });
  const file = { path, size: Buffer.byteLength(xml), modified: MARCH.toISOString(), md5 };
  expect((await report({ connection })).data.files).toEqual([file]);
  expect(await heading()).toContain('The input file is dated 2021-03-04.');

  const release = { date: '2021-03-01', url: 'https://example.org/dblp-2021-03-01.xml.gz' };
  await recordRelease(path, { ...release, md5 });
  expect(await load([path], { connection })).toMatchObject({ route: 'none' });
  expect(await heading()).toContain("The data are dblp's release of 2021-03-01.");
  expect((await dblp.ok(['status'])).stdout).toContain(`dblp's release of 2021-03-01, MD5 ${md5}`);
});

test("a report's commands give the same report on an empty database", async () => {
  const [early, late] = [8, 9].map((seed) =>
    files.write(`it's ${seed}.xml`, toXml(generatePapers(seed).map((one) => ({ ...one, key: one.key + seed })))),
  );
  const staff = 'Person 0\nPerson 1\nPerson 2\nPerson 3\n';
  const [roster, venues] = [files.write('staff $HOME.txt', staff), files.write('venues.txt', 'Venue 0\nVenue 1\n')];
  const reading = { connection, venues, topic: ['T', 'a b'], types: ['article', 'book'] };
  await load([early], reading);
  await load([late], { ...reading, add: true });
  await rank({ connection, iterations: 3, from: 2005, roster });
  await rank({ connection, iterations: 2, ranking: 'other' });
  const made = await report({ connection, compare: 'other', kind: 'authors' });
  expect(made.provenance.files.map(({ role, path }) => [role, path])).toEqual([
    ['input', late],
    ['input', early],
    ['venues', venues],
    ['roster', roster],
  ]);
  expect(made.provenance.files[3].md5).toBe(createHash('md5').update(staff).digest('hex'));

  await wipe();
  let printed;
  for (const command of made.provenance.commands) {
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' });
    printed = (await dblp.ok(words.trimEnd().split('\n').slice(1))).stdout;
  }
  const { authors, provenance } = JSON.parse(printed);
  expect(provenance).toEqual(made.provenance);
  expect(authors).toEqual(made.authors.map((row) => ({ ...row, ...closeScores(row) })));
});

test('status says which files have changed, appeared or gone since the load', async () => {
  mkdirSync(files.path('pages'));
  const [first, second] = ['a', 'b'].map((name) => files.write(`pages/${name}.xml`, xml));
  files.write('pages/README.txt', 'Notes');
  await load([files.path('pages')], { connection });
  expect(await changedInputs()).toEqual([]);

  utimesSync(first, MARCH, MARCH);
  expect(await changedInputs()).toEqual([]);

  files.write('pages/a.xml', xml.replace('<year>2', '<year>1'));
  rmSync(second);
  const third = files.write('pages/c.xml', xml);
  expect(await changedInputs()).toEqual([
    { path: first, change: 'changed' },
    { path: second, change: 'missing' },
    { path: third, change: 'new' },
  ]);
  expect((await dblp.ok(['status'])).stdout).toMatch(/a\.xml has changed.*newer than the graph[^]*Next +dblp run/);
  await load([files.path('pages')], { connection });
  expect(await changedInputs()).toEqual([]);
});

test('for a data set of 1.0.0, which has no such record, status goes by the time of the load', async () => {
  const path = files.write('old.xml', xml);
  await load([path], { connection });
  await query('MATCH (d:DblpDataset) REMOVE d.dblpInputs');
  expect(await changedInputs()).toEqual([]);
  await query('MATCH (d:DblpDataset) SET d.loadedAt = $at', { at: MARCH.toISOString() });
  expect(await changedInputs()).toEqual([{ path, change: 'changed', byDateAlone: true }]);
});

test('a graph of person pages says so, and names whose page is missing as far as its release recorded that', async () => {
  const page = toXml([paper('a', ['Ann', 'Bo', 'Cy'])], personRecord('1/1', ['Ann']))
    .replace('<dblp>', '<dblpperson name="Ann" pid="1/1">')
    .replace('</dblp>', '</dblpperson>');
  await load([files.write('ann.xml', page)], { connection, publications: true });
  await rank({ connection, iterations: 1 });
  const roster = ['Ann', 'Bo', 'Cy'];
  async function warnings(command, options) {
    const reporter = recorder();
    await command({ connection, reporter, ...options });
    return reporter.warnings.join('\n');
  }
  const coverage = async () => (await status({ connection })).datasets[0].coverage;

  expect(await coverage()).toEqual({ kinds: ['personPages'], pages: [{ key: '1/1', name: 'Ann' }], partial: false });
  expect((await dblp.ok(['status'])).stdout).toMatch(/Covers +only the person page of Ann\n/);
  expect(await warnings(report, { roster })).toMatch(/only the person page of Ann.*\nThe pages of Bo and Cy are/);
  expect(await warnings(conflicts, { roster })).toMatch(/only the person page of Ann.*Bo and Cy are missing/);
  expect((await conflicts({ connection, roster, format: 'markdown' })).text).toContain('Bo and Cy are missing');
  expect(await warnings(papers, { name: 'Bo' })).toContain('page of Bo is missing');
  expect(await warnings((options) => explain('Bo', options), {})).toContain('page of Bo is missing');
  expect((await dblp.ok(['query', 'top-authors'])).stderr).toContain('far too high');

  const [{ inputs }] = await query('MATCH (d:DblpDataset) RETURN d.dblpInputs AS inputs');
  const ofRelease110 = JSON.stringify({ ...JSON.parse(inputs), coverage: undefined });
  await query('MATCH (d:DblpDataset) SET d.dblpInputs = $ofRelease110', { ofRelease110 });
  expect(await coverage()).toEqual({ kinds: ['personPages'] });
  expect(await warnings(conflicts, { roster })).toMatch(/only some person pages.*did not record whose/);

  await query('MATCH (d:DblpDataset) REMOVE d.dblpInputs');
  expect(await coverage()).toEqual({ kinds: [] });
  expect(await warnings(conflicts, { roster })).toContain('did not record whether');
  expect(await load([files.path('ann.xml')], { connection, publications: true })).toMatchObject({ route: 'none' });
  expect((await coverage()).pages).toHaveLength(1);
});

test('with --add, a published paper takes the place of its stored preprint', async () => {
  const options = { connection, add: true, mergePreprints: true, publications: true };
  const preprint = toXml([paper('journals/corr/a', ['Ann'])]).replace('<article', '<article publtype="informal"');
  await load([files.write('1.xml', preprint)], options);
  const { skipped } = await load([files.write('2.xml', toXml([paper('journals/v/a', ['Ann'])]))], options);
  expect(skipped.preprintTwins).toBe(1);
  expect(await query('MATCH (a:Author)-[:AUTHORED]->(p) RETURN a.papers AS papers, p.key AS key')).toEqual([
    { papers: 1, key: 'journals/v/a' },
  ]);
});

test('with --add, the newest input corrects a publication and a person record', async () => {
  const add = (name, ...parts: Parameters<typeof toXml>) =>
    load([files.write(name, toXml(...parts))], { connection, add: true, replace: true });
  const authors = async () =>
    (await query('MATCH (a:Author) RETURN [a.name, a.papers] AS row ORDER BY a.name')).map(({ row }) => row);
  await add('1.xml', [paper('a', ['Ann', 'Typo']), paper('b', ['Bo', 'B. Wu'])], personRecord('1/1', ['Bo', 'B. Wu']));
  await add('2.xml', [paper('a', ['Ann', 'Still wrong'])]);
  await add('3.xml', [paper('a', ['Ann', 'Cy'])], personRecord('1/1', ['Bo Wu', 'Bo']));
  expect(await authors()).toEqual([
    ['Ann', 1],
    ['B. Wu', 1],
    ['Bo Wu', 1],
    ['Cy', 1],
  ]);
});
