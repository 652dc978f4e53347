/** The page on a phone, on paper, by keyboard, and to a screen reader. */
import axe from 'axe-core';
import type { Page as Tab } from 'playwright-core';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { crowdedPage, examplePage } from './example-page.js';
import { dotOf, drawn, lines, names, pageWriter, textsDrawn } from './in-browser.js';

const open = useBrowser();
const written = pageWriter();
const crowded = await written('crowded.html', crowdedPage());
const A4_TEXT_WIDTH = 688;
const PHONE = { viewport: { width: 360, height: 640 } };

/** The texts of those elements whose letters reach out of their own box, or out of the card around them. */
const cutOff = (tab: Tab, selector: string) =>
  tab.locator(selector).evaluateAll((boxes) =>
    boxes.flatMap((box) => {
      const letters = document.createRange();
      letters.selectNodeContents(box);
      const edge = Math.min(...[box, box.closest('.card')].map((one) => one.getBoundingClientRect().right));
      return letters.getBoundingClientRect().right > edge + 0.5 ? [box.textContent] : [];
    }),
  );

/** Whether a point of the network's canvas is on the screen, with nothing over it. */
const isInSight = (tab: Tab, point: { x: number; y: number }) =>
  tab.$eval(
    '#network canvas',
    (canvas, { x, y }) => {
      const { left, top } = canvas.getBoundingClientRect();
      return document.elementFromPoint(left + x, top + y) === canvas;
    },
    point,
  );

async function lowestDot(tab: Tab): Promise<number> {
  const heights = JSON.parse(await tab.textContent('#data')).points.map(([, y]) => y);
  return heights.indexOf(Math.max(...heights));
}

test('no figure is cut off at any width, and those in the details of a large venue stand apart', async () => {
  const tab = await open(crowded);
  for (const field of [0, 2]) {
    await tab.click(`#authors .fields button >> nth=${field}`);
    // At 610 and 890 pixels the venues and the authors have only just room for their columns.
    for (const width of [360, 390, 610, 730, 890, 1010]) {
      await tab.setViewportSize({ width, height: 800 });
      expect([await tab.$eval('html', (page) => page.scrollWidth), await cutOff(tab, 'td')]).toEqual([width, []]);
      expect(await tab.isVisible('#venues td:text("26,215")')).toBe(true);
    }
  }
  await tab.setViewportSize({ width: A4_TEXT_WIDTH, height: 800 });
  await tab.emulateMedia({ media: 'print' });
  expect(await cutOff(tab, 'td')).toEqual([]);
  await tab.emulateMedia({ media: 'screen' });
  await tab.setViewportSize({ width: 1300, height: 800 });
  await tab.click('#venues tbody .name');
  const boxes = await tab.$$eval('#details dd', (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect(boxes).toHaveLength(4);
  expect(boxes.slice(1).filter(({ top, left }, at) => top === boxes[at].top && left < boxes[at].right + 12)).toEqual(
    [],
  );
  expect(await cutOff(tab, '#details dd')).toEqual([]);
  expect(await lines(tab, '.origin')).toContainEqual(['Base score', '0.15']);
});

test('on a phone the details cover neither the selected dot nor the selected row', async () => {
  const tab = await open(crowded, PHONE);
  const position = await dotOf(tab, await lowestDot(tab));
  await tab.$eval('#network canvas', (canvas) => canvas.scrollIntoView({ block: 'end' }));
  await tab.click('#network canvas', { position });
  expect([await tab.isVisible('#details'), await isInSight(tab, position)]).toEqual([true, true]);

  await tab.click('#details .close');
  const row = tab.locator('#authors tbody tr >> nth=9');
  await row.evaluate((one) => one.scrollIntoView({ block: 'end' }));
  await row.locator('.name').click();
  const { y, height } = await row.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await tab.locator('#details').boundingBox()).y);
});

test.each([PHONE, { viewport: { width: 1300, height: 500 } }])(
  '"See in the network" brings the person into view, though the picture was moved away (%#)',
  async (options) => {
    const tab = await open(crowded, options);
    const node = await lowestDot(tab);
    await tab.fill('#authors input', `Person ${node}`);
    await tab.press('#authors input', 'Enter');
    await tab.focus('#network canvas');
    for (const key of ['+', '+', '+', ...Array(8).fill('ArrowUp')]) await tab.keyboard.press(key);
    await tab.$eval('#venues', (section) => section.scrollIntoView());
    const texts = await textsDrawn(tab, '#network', () => tab.click('text=See in the network'));
    const label = texts.find(({ text }) => text === `Person ${node}`);
    expect(await isInSight(tab, label)).toBe(true);
  },
);

test('the wheel scrolls the page over the picture, and zooming back out gives the finger back too', async () => {
  const tab = await open(crowded);
  const canvas = tab.locator('#network canvas');
  for (const [way, isZoomed] of [
    ['in', true],
    ['out', false],
  ] as const) {
    await tab.dblclick(`[data-zoom=${way}]`);
    expect(await canvas.evaluate((one) => getComputedStyle(one).touchAction === 'none')).toBe(isZoomed);
    await canvas.hover();
    const before = await tab.evaluate(() => scrollY);
    await tab.mouse.wheel(0, 100);
    await expect.poll(() => tab.evaluate(() => scrollY), { timeout: 10_000 }).toBe(before + 100);
  }
  await tab.keyboard.down('Control');
  await tab.mouse.wheel(0, -100);
  await tab.waitForSelector('#network canvas.zoomed');
});

test('the keyboard goes on at the first new row after "Show all", and Enter opens the first match', async () => {
  const tab = await open(crowded, PHONE);
  const focused = () =>
    tab.$eval(':focus', (one) => {
      const { top, bottom } = one.getBoundingClientRect();
      return [one.textContent, top >= 0 && bottom <= innerHeight + 1];
    });
  await tab.press('#authors .more', 'Enter');
  expect(await focused()).toEqual(['Person 20', true]);
  await tab.press('#authors .more', 'Enter');
  expect(await focused()).toEqual(['Show all 41', true]);
  await tab.fill('#authors input', 'zoe');
  await tab.keyboard.press('Enter');
  expect(await tab.textContent('#details:focus h2')).toBe('Zoë Müller');
  await tab.keyboard.press('Escape');
  expect(await tab.inputValue(':focus')).toBe('zoe');
});

test('a list of fields that would hide the table folds away after a choice', async () => {
  const tab = await open(crowded, { viewport: { width: 360, height: 200 } });
  await tab.click('#authors summary');
  await tab.press('#authors .fields button >> nth=1', 'Enter');
  expect(await tab.textContent('.fields:not([open]) :focus')).toContain('Fields');
});

test('after Back, the search box and its table agree', async () => {
  const tab = await open(crowded);
  await tab.fill('#authors input', 'zoe');
  await tab.goto('about:blank');
  await tab.goBack();
  await drawn(tab);
  expect([await tab.inputValue('#authors input'), (await names(tab)).length]).toEqual(['', 20]);
});

test('paper has the guide first, headings on every sheet of a table, and every mover', async () => {
  const page = examplePage(150);
  const [{ entries, views, ...rest }] = page.listings;
  const authors = {
    ...rest,
    entries: entries.map((entry) => ({ ...entry, earlier: { rank: entry.rank + 1, score: 1 } })),
    views: [{ ...views[0], size: 150 }],
    leavers: Array.from({ length: 9 }, (_, at) => ({ name: `Leaver ${at}`, earlierRank: 1, disambiguation: true })),
  };
  const tab = await open(await written('long.html', { ...page, listings: [authors], comparedWith: 'the nineties' }));
  const { text: sheets } = await extractText(new Uint8Array(await tab.pdf({ format: 'A4' })));
  expect(sheets[0]).toContain('How to read this');
  const ofTable = sheets.filter((sheet) => /^\d+ Person \d+ \d/m.test(sheet));
  expect(ofTable.length).toBeGreaterThan(2);
  for (const sheet of ofTable) expect(sheet).toMatch(/Rank Author Score.*Papers Co-authors/);
  expect(sheets.join()).toContain('Leaver 8 disambiguation page');
});

test.each([{ colorScheme: 'light' as const, ...PHONE }, { colorScheme: 'dark' as const }])(
  'axe-core finds nothing, with a field chosen and the details open (%#)',
  async (options) => {
    const tab = await open(crowded, options);
    await tab.evaluate(axe.source);
    const violations = async () =>
      (await tab.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })')).violations.map(
        ({ id, nodes }) => [id, nodes[0].html],
      );
    expect(await violations()).toEqual([]);
    await tab.click('#authors .fields button >> nth=2');
    await tab.click('#movers-authors .name >> nth=2');
    expect(await violations()).toEqual([]);
  },
);
