/** Which indexes each job makes and drops. The other files find theirs in place: see test/support/indexes.ts. */
import { beforeEach, expect, test } from 'vitest';
import { fields, load, rank, wikiRun } from '../../../src/index.js';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { hasAdditions } from '../../../src/store/additions/find-additions.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { toSnap } from '../../support/snap.js';

const server = useServer('uri');
const { dblp, query, wipe, settings: connection } = server;
const files = scratch();
const input = files.write('input.xml', toXml(generatePapers(2)));

const OF_A_LOAD = ['Author_key', 'Author_name', 'Author_text', 'Author_words', 'Venue_key', 'Venue_name', 'Venue_text'];
const OF_PUBLICATIONS = ['Publication_key', 'Publication_text'];
const ofRanking = (score: string) => [`Author_${score}`, `Venue_${score}`];

const indexes = () => query("SHOW INDEXES YIELD name, type, owningConstraint WHERE type <> 'LOOKUP' RETURN *");
async function expectIndexes(...names: string[][]) {
  const wanted = names.flat().map((name) => `dblp_${name}`);
  expect((await indexes()).map(({ name }) => name).sort()).toEqual(wanted.sort());
}

beforeEach(wipe);

test("each job makes its indexes, and they go with its data, while the user's additions stay", async () => {
  for (const { name, owningConstraint } of await indexes()) {
    await query(`DROP ${owningConstraint ? 'CONSTRAINT' : 'INDEX'} ${name}`);
  }
  await load([input], { connection, publications: true });
  await expectIndexes(OF_A_LOAD, OF_PUBLICATIONS);
  await load([input], { connection });
  await expectIndexes(OF_A_LOAD);

  await rank({ connection, ranking: 'early', iterations: 1, periods: ['2010'] });
  await expectIndexes(OF_A_LOAD, ofRanking('pagerank_early'), ofRanking('dblpPagerank2010to2010_early'));
  await rank({ connection, delete: 'early' });
  await rank({ connection, iterations: 1 });
  await fields({ connection });
  await wikiRun([files.write('history.txt', toSnap({ A: ['B'], B: ['A'] }))], { connection, iterations: 1 });
  await expectIndexes(OF_A_LOAD, ofRanking('pagerank'), [
    'Author_dblpMainField',
    'WikiPage_title',
    'WikiPage_pagerank',
  ]);

  await query("MATCH (a:Author {name: 'Person 0'}) SET a.note = 'mine'");
  await dblp.ok(['db', 'reset', '--yes']);
  await expectIndexes();
  expect(await query('MATCH (n) RETURN n.name AS name, n.note AS note')).toEqual([{ name: 'Person 0', note: 'mine' }]);
});

test("the user's index is noticed, even if its name starts like ours", async ({ onTestFinished }) => {
  await load([input], { connection });
  await query('CREATE INDEX dblp_Author_office FOR (a:Author) ON a.office');
  onTestFinished(async () => void (await query('DROP INDEX dblp_Author_office')));
  expect(await hasAdditions(await server.connection.database(), [DBLP], [])).toBe(true);
});
