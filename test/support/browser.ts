import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.js';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

function findChromium() {
  const found = findBrowser();
  if (!found) throw new Error('These tests need Chromium or Chrome. Put it on the PATH, or set CHROMIUM to its path.');
  return found;
}

export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), args: QUIET });
}

/**
 * Chromium for one test file. Call it at the top level. A test fails if its page throws, logs an error or asks for
 * anything but its own file; such a request is blocked.
 */
export function useBrowser() {
  let browser: Browser;
  const complaints: string[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  }, 60_000);
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async function open(path: string, options: BrowserContextOptions = {}) {
    const address = pathToFileURL(path).href;
    const context = await browser.newContext({ viewport: { width: 1300, height: 1000 }, ...options });
    await context.route(
      (url) => url.href !== address,
      (route) => (complaints.push(`asked for ${route.request().url()}`), route.abort()),
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.goto(address);
    return page;
  };
}
