/** What the tests of the page in a browser share. */
import type { Page as Tab } from 'playwright-core';
import { silent } from '../../../../src/common/reporter.js';
import { renderPage } from '../../../../src/output/html/render-page.js';
import type { Page } from '../../../../src/results/page/page.js';
import { scratch } from '../../../support/scratch.js';

/** Call it at the top level. */
export function pageWriter() {
  const files = scratch();
  return async (name: string, page: Page) => files.write(name, await renderPage(page, silent));
}

export const names = (tab: Tab, table: string = '#authors') =>
  tab.locator(`${table} tbody tr:visible .name`).allTextContents();
export const lines = (tab: Tab, list: string) =>
  tab.$$eval(`${list} li`, (items) => items.map((item) => [...item.children].map((cell) => cell.textContent)));
export const drawn = (tab: Tab) =>
  tab.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Every text that a picture draws when `act` has made it paint. */
export async function textsDrawn(tab: Tab, picture: string, act: () => Promise<unknown>) {
  await drawn(tab);
  const texts = await tab.locator(`${picture} canvas`).evaluateHandle((canvas: HTMLCanvasElement) => {
    const pen = canvas.getContext('2d');
    const seen: { text: string; x: number; y: number; width: number; ink: string }[] = [];
    pen.fillText = (text, x, y) => seen.push({ text, x, y, width: pen.measureText(text).width, ink: pen.fillStyle });
    pen.clearRect = () => seen.splice(0);
    return seen;
  });
  await act();
  // A change of the colour scheme reaches the page some frames later.
  await tab.waitForFunction((seen) => seen.length > 0, texts);
  await drawn(tab);
  return texts.jsonValue();
}

/** Where a node's dot is on the canvas of the network, while that is not zoomed. */
export async function dotOf(tab: Tab, node: number) {
  const [x, y] = JSON.parse(await tab.textContent('#data')).points[node];
  const { width, height } = await tab.locator('#network canvas').boundingBox();
  return { x: width * (0.055 + 0.89 * x), y: height * (0.055 + 0.89 * y) };
}
