import { expect, test } from 'vitest';
import { silent } from '../../../../src/common/reporter.js';
import { formatScore } from '../../../../src/output/html/browser/format.js';
import { columnColours } from '../../../../src/output/html/colours.js';
import { renderReviewPage } from '../../../../src/output/html/review/render-review.js';
import { renderPage } from '../../../../src/output/html/render-page.js';
import { run } from '../../../../src/index.js';
import { addressOf } from '../../../../src/results/dblp-address.js';
import { AUTHOR, VENUE } from '../../../../src/sources/dblp/schema.js';
import { WIKI_PAGE } from '../../../../src/sources/wikipedia/schema.js';
import { toXml } from '../../../support/corpus.js';
import { dataOf } from '../../../support/page-data.js';
import { scratch } from '../../../support/scratch.js';
import { examplePage } from './example-page.js';
import { exampleReview } from './example-review.js';

const files = scratch();

test('the page of a roster lists all its people, unless a length is asked for', async () => {
  const names = Array.from({ length: 108 }, (_, at) => `Person ${at}`);
  const papers = names.map((name, at) => ({ key: `p/${at}`, authors: [name], venue: 'One' }));
  const people = names.map(
    (name, at) =>
      `<www key="homepages/0/${at}"><author>${name}</author><note type="affiliation">Elm College</note></www>`,
  );
  const input = files.write('input.xml', toXml(papers, ...people));
  const roster = files.write('roster.txt', names.join('\n'));
  const lengths = [];
  for (const options of [{ roster }, { affiliation: 'Elm College' }, { roster, top: 100 }, {}]) {
    const { text } = await run([input], { engine: 'memory', format: 'html', kind: 'authors', ...options });
    lengths.push(dataOf(text).nodes.length);
  }
  expect(lengths).toEqual([108, 108, 100, 100]);
});

test('the same ranking gives the same file, and its top 100 is under 1 MB', async () => {
  const page = examplePage(100);
  const text = await renderPage(page, silent);
  expect(await renderPage({ ...page, links: page.links.toReversed() }, silent)).toBe(text);
  expect(Buffer.byteLength(text)).toBeLessThan(1e6);
});

test.each([
  [AUTHOR, '12/345-6', 'Ann Lee', 'https://dblp.org/pid/12/345-6'],
  [AUTHOR, 'Zoë & Co', 'Zoë & Co', 'https://dblp.org/search/author?q=Zo%C3%AB+%26+Co'],
  [AUTHOR, '../..', 'Ann Lee', 'https://dblp.org/search/author?q=Ann+Lee'],
  [VENUE, 'conf/abc', 'ABC', 'https://dblp.org/db/conf/abc/'],
  [VENUE, 'ABC/DEF', 'ABC/DEF', 'https://dblp.org/search?q=ABC%2FDEF'],
  [WIKI_PAGE, 'Graph', 'Graph', undefined],
])('a node links to its own dblp page only where its key gives one (%#)', (kind, key, name, address) => {
  expect(addressOf(kind, key, name)).toBe(address);
});

test('scores are shown to four digits at any scale', () => {
  const scores = [12345.6, 29.684, 0.15, 0.00012344, 1.2e-9, 0];
  expect(scores.map((score) => formatScore(score))).toEqual(['12,346', '29.68', '0.1500', '0.0001234', '1.20e-9', '0']);
});

test('the commonest values get the colours, the rest share one, and empty cells are grey', () => {
  const [listing] = examplePage().listings;
  const valuesOf = (at: number) => (at < 18 ? [`Rare ${at}`] : at < 21 ? ['Common', 'Rare 17'] : []);
  const values = new Map(listing.entries.map(({ key }, at) => [key, valuesOf(at)]));
  const { legend } = columnColours(listing, { heading: 'Area', values });
  expect([...legend.slice(0, 3), ...legend.slice(16)].map(({ name, colour, count }) => [name, colour, count])).toEqual([
    ['Rare 17', 0, '(4)'],
    ['Common', 1, '(3)'],
    ['Rare 0', 2, '(1)'],
    ['3 others', 'other', '(3)'],
    ['(no Area)', 'none', '(20)'],
  ]);
});

test('a review of 600 groups lists them all, and says where it shows only the first', async () => {
  const text = (await renderReviewPage(exampleReview(600), silent)).replace(/\s+/g, ' ');
  const said = [
    'Area 599</th>',
    'first 20 of the 600 groups',
    'first 8 of the 600 groups',
    'first 100 of 599',
    'first 1 of 1,234',
    '<dd>1,234 ',
  ];
  expect(said.filter((words) => !text.includes(words))).toEqual([]);
});
