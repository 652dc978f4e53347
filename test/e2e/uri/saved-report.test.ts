import { expect, test } from 'vitest';
import { rank, report, run } from '../../../src/index.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { dump, homepage, paper } from '../../unit/dblp/reading.js';

const { settings: connection } = useServer('uri');
const files = scratch();
const teams = ['Ann Bo', 'Ann Cy', 'Ann Dee', 'Bo Cy', 'Cy Eve', 'Cy Fay'];
const papers = teams.map((team, at) => paper(`j/${at}`, team.split(' ')));

test('a saved report is matched in the database as it is in memory', async () => {
  const compare = files.path('early');
  await run([files.write('before.xml', dump(...papers.slice(0, 4)))], {
    engine: 'memory',
    format: 'csv',
    out: compare,
  });
  const after = files.write('after.xml', dump(...papers, homepage('3/3', ['Cy 0001', 'Cy'])));
  const stored = (await run([after], { compare, top: 2, connection })).report;
  const inMemory = (await run([after], { compare, top: 2, engine: 'memory' })).report;
  expect([...stored.authors, ...stored.leavers!.authors]).toMatchObject([
    { key: '3/3', previousRank: 3, movement: 'entered' },
    { key: 'Ann', previousRank: 1, movement: 'down' },
    { key: 'Bo', previousRank: 2, rank: 3, movement: 'dropped' },
  ]);
  expect(stored.savedReport).toEqual(inMemory.savedReport);
});

test('a bare word is a stored ranking if there is one, and else a folder', async ({ onTestFinished }) => {
  const folder = process.cwd();
  process.chdir(files.folder);
  onTestFinished(() => process.chdir(folder));
  expect((await report({ connection, compare: 'early' })).savedReport?.path).toBe('early');
  await rank({ connection, ranking: 'early', iterations: 2 });
  const { compared, savedReport } = await report({ connection, compare: 'early' });
  expect([compared?.name, savedReport]).toEqual(['early', undefined]);
});
