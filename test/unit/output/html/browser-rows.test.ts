/** Whatever order, field or search a page offers gives a true answer, and no disambiguation page passes for a person. */
import type { Page as Tab } from 'playwright-core';
import { expect, test } from 'vitest';
import { run } from '../../../../src/index.js';
import { useBrowser } from '../../../support/browser.js';
import { generatePapers, toXml } from '../../../support/corpus.js';
import { scratch } from '../../../support/scratch.js';
import { crowdedPage, HOSTILE } from './example-page.js';
import { dotOf, lines, names, pageWriter, textsDrawn } from './in-browser.js';

const open = useBrowser();
const files = scratch();
const crowded = await pageWriter()('crowded.html', crowdedPage());

const ranks = (tab: Tab, table: string) => tab.locator(`${table} tbody tr:visible .rank`).allTextContents();
const sortable = (tab: Tab, table: string) => tab.locator(`${table} thead button:visible`).allTextContents();

/** Four large venues of newcomers lead by score, and three of 50 papers by the same few people lead by standing. */
const papers = [
  ...generatePapers(1).map((paper, at) => ({ ...paper, venue: `Small ${at % 40}` })),
  ...Array.from({ length: 400 }, (_, at) => ({ authors: [`New ${at}`], venue: `Large ${at % 4}` })),
  ...Array.from({ length: 150 }, (_, at) => ({ authors: [`Person ${at % 3}`], venue: `Select ${at % 3}` })),
].map((paper, at) => ({ ...paper, key: `p/${at}`, year: 2020 }));
const input = files.write('input.xml', toXml(papers));
const venuesOf = async (options: object) => (await run([input], { engine: 'memory', ...options })).report.venues;
const pageOf = async (options: object) =>
  open(files.write('page.html', (await run([input], { engine: 'memory', format: 'html', ...options })).text));

test.each([
  ['score', 'standing'],
  ['standing', 'score'],
])('a page by %s holds the true best by %s too, and offers no order that it lacks rows for', async (own, other) => {
  const tab = await pageOf({ top: 3, by: own });
  const [first, second] = [await venuesOf({ top: 3, by: own }), await venuesOf({ top: 3, by: other })];
  expect(second.filter(({ name }) => first.some((row) => row.name === name))).toEqual([]);
  expect(await names(tab, '#venues')).toEqual(first.map(({ name }) => name));
  expect([await sortable(tab, '#authors'), await sortable(tab, '#venues')]).toEqual([[], ['Score', 'Standing']]);
  // The second click would reverse the order, and the lowest are not on the page.
  await tab.dblclick(`#venues th[data-sort=${other}]`);
  expect(await names(tab, '#venues')).toEqual(second.map(({ name }) => name));
  expect(await ranks(tab, '#venues')).toEqual(['1', '2', '3']);
  expect(await tab.textContent('#venues output')).toContain(`the 3 with the highest ${other} among the`);
});

test('standing is of venues with enough papers, and a search gives places in the order in use', async () => {
  const tab = await pageOf({ all: true });
  await tab.click('#venues th[data-sort=standing]');
  expect(await tab.textContent('#venues output')).toContain('all 7 ranked venues with at least 50 papers');
  expect(await tab.textContent('#venues th.rank')).toBe('Rank by standing');
  await tab.click('#venues th[data-sort=standing]');
  expect(await ranks(tab, '#venues')).toEqual([...'7654321']);

  await tab.click('#venues tbody tr:visible >> nth=-1');
  const best = await tab.textContent('#details h2');
  const { rank } = (await venuesOf({ all: true })).find(({ name }) => name === best);
  expect(await tab.textContent('#details')).toMatch(
    new RegExp(`Rank ${rank} of 47 venues by score.*Rank 1 by standing, of 7 ranked venues`),
  );
  await tab.fill('#venues input', 'small 39');
  expect(await ranks(tab, '#venues')).toEqual(['–']);
  expect(await tab.textContent('#venues output')).toContain('A dash means: not among the 7 ranked venues with');
});

test('a field shows its own best with their places in it, and sorts only if all of it is there', async () => {
  const tab = await open(crowded);
  await tab.click('#authors .fields button >> nth=2');
  expect(await names(tab)).toEqual(['Person 40', 'Person 41', 'Person 42']);
  expect(await ranks(tab, '#authors')).toEqual(['1', '2', '3']);
  expect(await tab.locator('#authors td.overall:visible').allTextContents()).toEqual(['41', '1,234,041', '1,234,042']);
  expect(await tab.textContent('#authors output')).toContain(`all 3 ranked authors in the field “${HOSTILE}”`);
  expect(await tab.locator('#authors .change:visible').count()).toBe(0);
  await tab.dblclick('#authors th[data-sort=name]');
  expect(await ranks(tab, '#authors')).toEqual(['3', '2', '1']);

  await tab.click('text=All fields');
  expect((await names(tab))[0]).toBe('Zoë Müller');
  await tab.click('#authors tbody .field');
  expect(await tab.textContent(':focus')).toBe('Systems 9,000');
  expect(await tab.textContent('#authors output')).toContain('the 20 with the highest score among the 9,000');
  expect([await sortable(tab, '#authors'), await tab.isVisible('#details')]).toEqual([[], false]);
});

test('a search finds every row on the page, and it, the pictures and the movers say whom they are drawn from', async () => {
  const tab = await open(crowded);
  await tab.fill('#authors input', 'person 42');
  await tab.press('#authors input', 'Enter');
  const details = await tab.textContent('#details');
  expect(details).toContain('Person 42Rank 1,234,042 of 2,345,678 authors');
  expect(details).toContain('Likely places: 43–42,007');
  expect(details).not.toContain('the nineties');
  expect(await ranks(tab, '#authors')).toEqual(['1,234,042']);
  expect(await tab.textContent('#authors tr:visible td.band')).toBe('43–42,007');
  await tab.fill('#authors input', 'nobody');
  expect(await tab.textContent('#authors output')).toBe(
    'Found none for “nobody”, but this page holds only 43 of the 2,345,678 ranked authors. ' +
      'A name that is not found here may still be ranked.',
  );
  for (const section of ['#network', '#scatter', '#movers-authors'])
    expect(await tab.textContent(`${section} > p`)).toContain('the 41 with the highest score among the 2,345,678');
});

test('a disambiguation page is marked wherever its name appears', async () => {
  const tab = await open(crowded);
  const MARKED = 'Ann Lee (disambiguation page)';
  const position = await dotOf(tab, 2);
  await tab.hover('#network canvas', { position });
  expect(await tab.textContent('#network .tip')).toContain(MARKED);
  for (const picture of ['#network', '#scatter']) {
    const texts = await textsDrawn(tab, picture, () => tab.click('#authors tbody .name >> nth=2'));
    expect(texts.map(({ text }) => text)).toContain(MARKED);
    expect(await tab.textContent(`${picture} > p`)).toContain('A diamond is a disambiguation page');
  }
  expect(await tab.textContent('#details')).toContain('Ann Lee disambiguation pageA disambiguation page is not one');
  expect((await lines(tab, '.origin'))[1][0]).toBe('Someone Unlisted disambiguation page');
  const text = await tab.$$eval('main, #details', (parts) => parts.map((part) => part.textContent).join());
  const mentions = text.match(/(?:Ann Lee|Person 3(?!\d)|Wei Wang)(?: .?disambiguation page)?/g);
  expect(mentions.length).toBeGreaterThanOrEqual(9);
  expect(mentions.filter((mention) => !mention.includes('disambiguation'))).toEqual([]);
});
