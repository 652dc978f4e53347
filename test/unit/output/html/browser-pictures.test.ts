/** Colours by a column, saved pictures, and the page of a review. */
import { readFile } from 'node:fs/promises';
import axe from 'axe-core';
import type { Page as Tab } from 'playwright-core';
import { expect, test } from 'vitest';
import { silent } from '../../../../src/common/reporter.js';
import { renderReviewPage } from '../../../../src/output/html/review/render-review.js';
import { useBrowser } from '../../../support/browser.js';
import { scratch } from '../../../support/scratch.js';
import { examplePage, HOSTILE } from './example-page.js';
import { exampleReview } from './example-review.js';
import { names, pageWriter, textsDrawn } from './in-browser.js';

const open = useBrowser();
const written = pageWriter();
const review = scratch().write('review.html', await renderReviewPage(exampleReview(), silent));

async function saved(tab: Tab, file: string, format: string) {
  const button = tab.locator(`[data-file="${file}"] [data-save="${format}"]`);
  const [download] = await Promise.all([tab.waitForEvent('download'), button.dispatchEvent('click')]);
  expect(download.suggestedFilename()).toBe(`${file}.${format}`);
  return readFile(await download.path());
}

/** As an XML parser reads it. */
async function savedSvg(tab: Tab, file: string) {
  return tab.evaluate(
    (source) => {
      const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
      const every = (selector: string) => [...svg.querySelectorAll(selector)];
      return {
        foreign: every(':not(svg, defs, g, clipPath, path, rect, text)').map(({ tagName }) => tagName),
        background: svg.querySelector('rect').getAttribute('fill'),
        texts: every('text').map(({ textContent }) => textContent),
        title: every('text')[0].closest('[clip-path]') ? 'clipped' : every('text')[0].textContent,
        strokes: every('path[d]').map((path) => path.getAttribute('stroke')),
      };
    },
    String(await saved(tab, file, 'svg')),
  );
}

test('a column colours the dots, sorts and is searched, and a saved picture has its legend on white', async () => {
  const page = examplePage();
  const areas = [['Logic'], ['Logic', HOSTILE], ['Bell\u0007']];
  const column = { heading: 'Area', values: new Map(areas.map((values, at) => [`00/${at}`, values])) };
  const listings = [{ ...page.listings[0], own: [column] }];
  const tab = await open(await written('areas.html', { ...page, listings, colouring: column }), {
    colorScheme: 'dark',
  });
  for (const file of ['network', 'scatter']) {
    const { foreign, background, texts, title } = await savedSvg(tab, file);
    expect({ foreign, background }).toEqual({ foreign: [], background: '#ffffff' });
    expect(title).toBe(await tab.textContent(`#${file} h2`));
    expect(texts).toEqual(expect.arrayContaining(['Zoë Müller', 'Logic (2)', `${HOSTILE} (1)`, '(no Area) (38)']));
  }
  expect((await saved(tab, 'network', 'png')).readUInt32BE(16)).toBe(3024);
  const lit = await textsDrawn(tab, '#network', () => tab.click('#network .legend button:has-text("Logic")'));
  expect(lit.map(({ text, ink }) => [text.slice(0, 9), ink]).sort()).toEqual([
    ['</script>', '#e6e9ef'],
    ['Zoë Mülle', '#e6e9ef'],
  ]);
  await tab.fill('#authors input', 'logic');
  expect(await names(tab)).toEqual(['Zoë Müller', HOSTILE]);
  await tab.click('#authors tr:nth-child(2) .name');
  expect(await tab.textContent('#details')).toContain(`Area: Logic; ${HOSTILE}`);
});

test("a review's charts set an incomplete year apart, and they and the matrix can be saved", async () => {
  const tab = await open(review);
  const [bars, lines, matrix] = [
    await savedSvg(tab, 'years'),
    await savedSvg(tab, 'years-by-group'),
    await savedSvg(tab, 'matrix'),
  ];
  expect(bars.texts).toEqual(expect.arrayContaining(['2018', '2021', '32', 'may be incomplete']));
  expect(lines.texts).toEqual(expect.arrayContaining(['2020', 'Systems', HOSTILE]));
  expect(lines.texts).not.toContain('2021');
  expect(lines.strokes).toEqual(expect.arrayContaining(['#3572b8', '#e58a26', '#2c9c7a']));
  expect(matrix.texts.filter((text) => /^\d+$/.test(text)).join(' ')).toBe('5 700 699 700 6 0 699 0 7');
  expect(await tab.locator('b').count()).toBe(0);
  await tab.click('#alone .name');
  expect(await tab.textContent('#details h2')).toBe('Person 40');
});

test('a review fits a dark phone, and axe-core finds nothing', async () => {
  const tab = await open(review, { colorScheme: 'dark', viewport: { width: 340, height: 640 } });
  expect(await tab.$eval('html', (box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});
