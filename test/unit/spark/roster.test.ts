import { expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { readRoster } from '../../../src/names/read-roster.js';
import { matchingExactly, matchShortlist, shortlisting } from '../../../src/spark/roster.js';
import { scratch } from '../../support/scratch.js';

const { write } = scratch();
const ORCID = '0000-0002-1825-0097';
const table = (...rows: string[]) => readRoster(write('roster.csv', rows.join('\n')));
const person = (key: string) => ({ key, name: 'Ann Lee', aliases: [], papers: 1, disambiguation: false });

test('a line that only its ORCID iD could settle is refused before the job starts', async () => {
  const roster = await table('name,orcid', 'Bo Wu,', `Ann Lee,${ORCID}`);
  for (const statements of [shortlisting, matchingExactly])
    expect(() => statements(roster)).toThrow(/line 3 \("Ann Lee"\).*ORCID iD.*not work on Spark/);
});

test('an ORCID iD beside a pid is refused only if the data lacks that pid', async () => {
  const roster = await table('name,pid,orcid', `Ann Lee,11/11,${ORCID}`);
  expect(() => shortlisting(roster)).not.toThrow();
  expect(matchShortlist(roster, [person('11/11')], silent).outcomes).toMatchObject([{ by: 'pid' }]);
  expect(() => matchShortlist(roster, [person('Ann Lee')], silent)).toThrow('ORCID iD');
});

test.each([
  ['an old address', ['name,dblp', 'Ann Lee,https://dblp.org/pers/hd/l/Lee_0002:Ann']],
  ['shares its pid', ['name,pid', 'Ann Lee,11/11', 'Bo Wu,11/11']],
])('a script refuses a roster line that needs the matcher: %s', async (words, rows) => {
  const roster = await table(...rows);
  expect(() => matchingExactly(roster)).toThrow(words);
});
