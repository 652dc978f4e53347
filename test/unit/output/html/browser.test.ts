import { expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { examplePage, HOSTILE, listingOf } from './example-page.js';
import { dotOf, drawn, lines, names, pageWriter, textsDrawn } from './in-browser.js';

const open = useBrowser();
const written = pageWriter();
const example = await written('example.html', examplePage());

test('a name that looks like markup stays text everywhere', async () => {
  const tab = await open(example);
  await tab.click('#authors tr:nth-child(2) .name');
  expect(await tab.title()).toBe(`Around ${HOSTILE}`);
  for (const place of [
    '.answer',
    '.caution',
    '#method dd',
    '#guide p',
    '#details h2',
    '#venues tr:nth-child(2) .name',
  ]) {
    expect(await tab.locator(place).first().textContent()).toBe(HOSTILE);
  }
  expect(await tab.locator('b').count()).toBe(0);
});

test('the tables are whole without any script', async () => {
  const tab = await open(example, { javaScriptEnabled: false });
  expect(await names(tab)).toHaveLength(41);
  expect(await tab.getAttribute('#authors tbody a', 'href')).toBe('https://dblp.org/pid/00/0');
  expect(await tab.locator('canvas:visible, input:visible').count()).toBe(0);
});

test('a whole table unfolds, sorts both ways, and is searched without regard to case, accents or word order', async () => {
  const page = examplePage();
  const [{ kind, entries }] = page.listings;
  const tab = await open(await written('whole.html', { ...page, listings: [listingOf(kind, entries)] }));
  expect(await names(tab)).toHaveLength(20);
  await tab.click('text=Show all 41');
  expect(await names(tab)).toHaveLength(41);
  const papers = async () => (await tab.locator('#authors td:nth-child(4).count').allTextContents()).map(Number);
  const ascending = Array.from({ length: 41 }, (_, at) => at + 1);
  await tab.click('#authors th:has-text("Papers")');
  expect(await papers()).toEqual(ascending.toReversed());
  await tab.click('#authors th:has-text("Papers")');
  expect(await papers()).toEqual(ascending);
  await tab.fill('#authors input', 'MULLER, zoe');
  expect(await names(tab)).toEqual(['Zoë Müller']);
});

test('a declared figure gets a column that sorts, and a major one a place in the details', async () => {
  const page = examplePage(4);
  const figures = [
    { standing: 2, fieldPercentile: 2 },
    { fieldPercentile: 10, percentile: 1 },
    {},
    { fieldPercentile: 0.5 },
  ];
  const entries = page.listings[0].entries.map((entry, at) => ({ ...entry, figures: figures[at] }));
  const tab = await open(
    await written('figures.html', { ...page, listings: [listingOf(page.listings[0].kind, entries)] }),
  );
  await tab.click('#authors tbody .name');
  expect(await tab.locator('#details dl div').allTextContents()).toContain('Standing2.000');
  for (const wanted of [
    [10, 2, 0.5, NaN],
    [0.5, 2, 10, NaN],
  ]) {
    await tab.click('#authors th:has-text("In own field")');
    expect((await tab.locator('[data-label="In own field"]').allTextContents()).map(parseFloat)).toEqual(wanted);
  }
});

test('the keyboard selects a person, follows a neighbour and comes back', async () => {
  const tab = await open(example);
  await tab.focus('#authors tbody .name');
  await tab.keyboard.press('Enter');
  expect(await tab.textContent('#details p')).toContain('Rank 1 of 12,345 authors');
  expect(await lines(tab, '.origin')).toEqual([
    ['Ann Lee', '1.000'],
    ['Someone Unlisted', '0.500'],
    ['7 others', '8.350'],
    ['Base score', '0.150'],
  ]);
  const neighbours = await lines(tab, '.neighbours');
  expect(neighbours).toHaveLength(10);
  expect([neighbours[0], neighbours[9]]).toEqual([
    ['Person 9', '10 papers'],
    ['Journal of Examples', '4 papers'],
  ]);
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await tab.keyboard.press(key);
  expect(await tab.textContent('#details h2')).toBe('Ann Lee');
  expect(await tab.textContent('tr.selected .name')).toBe('Ann Lee');
  await tab.keyboard.press('Escape');
  expect(await tab.isVisible('#details')).toBe(false);
  expect(await tab.textContent(':focus')).toBe('Zoë Müller');
});

test('what the parts of a score leave over is shown as a remainder', async () => {
  const tab = await open(example);
  await tab.click('#venues tbody .name');
  expect((await lines(tab, '.origin')).at(-1)).toEqual(['Remainder: too few iterations', '1.8500']);
});

test('a dot answers to the pointer, and once selected is named with its neighbours alone', async () => {
  const tab = await open(example);
  const position = await dotOf(tab, 12);
  await tab.hover('#network canvas', { position });
  expect(await tab.textContent('#network .tip')).toBe('Person 12\nRank 13 · Score 2.615 · Papers: 3');
  const texts = await textsDrawn(tab, '#network', () => tab.click('#network canvas', { position }));
  expect(await tab.textContent('#details h2')).toBe('Person 12');
  expect(texts.map(({ text }) => text).sort()).toEqual(Array.from({ length: 10 }, (_, at) => `Person 1${at}`));
});

test('the picture zooms and moves by keyboard, and a drag is not a click', async () => {
  const tab = await open(example);
  const after = (key: string) => textsDrawn(tab, '#network', () => tab.press('#network canvas', key));
  const [whole, zoomed, moved] = [await after('0'), await after('+'), await after('ArrowRight')];
  expect(zoomed.length).toBeLessThan(whole.length);
  expect(moved).not.toEqual(zoomed);
  expect(await after('0')).toEqual(whole);
  await tab.click('#authors tbody .name');
  await tab.dragAndDrop('#network canvas', '#network canvas', { targetPosition: { x: 5, y: 5 } });
  expect(await tab.textContent('#details h2')).toBe('Zoë Müller');
});

test('the scatter plot names the outlier', async () => {
  const tab = await open(example);
  const texts = await textsDrawn(tab, '#scatter', () => tab.setViewportSize({ width: 1200, height: 900 }));
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(['Papers', 'Score', 'Zoë Müller']));
});

test('a comparison lists who rose, fell, joined and left, and fits a phone', async () => {
  const page = examplePage(4);
  const changes = [{ earlier: { rank: 3, score: 1 } }, { earlier: { rank: 1, score: 9 } }, { newcomer: true }, {}];
  const entries = page.listings[0].entries.map((entry, at) => ({ ...entry, ...changes[at] }));
  const listings = [{ ...page.listings[0], entries, leavers: [{ name: 'Gone', earlierRank: 2, rank: 1500 }] }];
  const path = await written('compared.html', { ...page, listings, comparedWith: 'the nineties' });
  const tab = await open(path, { viewport: { width: 340, height: 700 } });
  expect(await lines(tab, '.movers')).toEqual([
    ['Zoë Müller', '3 → 1'],
    [HOSTILE, '1 → 2'],
    ['Ann Lee', 'unranked → 3'],
    ['Gone', '2 → 1,500'],
  ]);
  const overflow = (selector: string) => tab.$eval(selector, (box) => box.scrollWidth - box.clientWidth);
  expect([await overflow('html'), await overflow('#authors .card')]).toEqual([0, 0]);
});

test('a dark screen gets light labels, but paper gets dark ones and every row', async () => {
  const tab = await open(example);
  const inkAfter = async (act: () => Promise<unknown>) => (await textsDrawn(tab, '#network', act))[0].ink;
  expect(await inkAfter(() => tab.emulateMedia({ colorScheme: 'dark' }))).toBe('#e6e9ef');
  expect(await inkAfter(() => tab.evaluate(() => dispatchEvent(new Event('beforeprint'))))).toBe('#1c2330');
  await tab.emulateMedia({ media: 'print' });
  expect(await names(tab)).toHaveLength(41);
});

test('beyond 2,000 the picture shows the top only, says so, and keeps its labels apart', async () => {
  const tab = await open(await written('large.html', examplePage(2050)));
  expect(await tab.textContent('#network p')).toContain(
    'the 2,000 with the highest score among the 12,345 ranked authors',
  );
  const texts = await textsDrawn(tab, '#network', () => tab.press('#network canvas', '+'));
  expect(texts.length).toBeGreaterThan(10);
  const touches = (a, b) => a !== b && Math.abs(a.y - b.y) < 12 && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
  expect(texts.filter((a) => texts.some((b) => touches(a, b)))).toEqual([]);
  await tab.fill('#authors input', 'person 2040');
  await tab.click('#authors tbody tr:visible .name');
  await drawn(tab);
  expect(await tab.textContent('#details h2')).toBe('Person 2040');
});

test.each([1, 2])('a page of %i authors with no links draws without an error', async (size) => {
  const tab = await open(await written('tiny.html', { ...examplePage(size), links: [] }));
  const texts = await textsDrawn(tab, '#network', () => tab.press('#network canvas', '0'));
  expect(texts).toHaveLength(size);
});
