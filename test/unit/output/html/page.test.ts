import { expect, test } from 'vitest';
import { silent } from '../../../../src/common/reporter.js';
import { formatScore } from '../../../../src/output/html/browser/format.js';
import { renderPage } from '../../../../src/output/html/render-page.js';
import { addressOf } from '../../../../src/results/dblp-address.js';
import { AUTHOR, VENUE } from '../../../../src/sources/dblp/schema.js';
import { WIKI_PAGE } from '../../../../src/sources/wikipedia/schema.js';
import { examplePage } from './example-page.js';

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
