/** The explorer's jobs, done in a real browser. */
import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { parse } from 'csv-parse/sync';
import { readXlsx } from 'hucre/xlsx';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import {
  experts,
  explain,
  fields,
  groups,
  load,
  rank,
  report,
  roster,
  wikiReport,
  wikiRun,
} from '../../../src/index.js';
import { workbookBytes } from '../../../src/output/formats/workbook.js';
import { launchChromium } from '../../support/browser.js';
import { EXPLORER_XML, explorerOf, HOSTILE, PERIODS, SERVE } from '../../support/explorer.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const server = useServer('uri');
const { dblp, settings: connection } = server;
const files = scratch();
const input = files.write('input.xml', EXPLORER_XML);
const STAFF = [
  ['Fern Obaba', 'Graphs'],
  ['Fern Obake', 'Graphs'],
  ['Ann Lee', 'Logic'],
  ['Moss Obaba', 'Logic'],
  ['Maiden Name', 'Logic'],
  ['Obali Reed', 'Graphs'],
];
const COMMITTEE =
  'name,email\nFern Obaba,fern@example.org\nFern Okeba,okeba@example.org\nMoss Obaba,moss@example.org\nReed Obaba,\nAnn Lee,ann@example.org\n';
const SUBMISSIONS = 'id,title,authors\n1,A graph sketch for a stream,Fern Obaba\n2,A proof of logic types,Reed Obake\n';

let explorer: Awaited<ReturnType<typeof explorerOf>>;
let browser: Browser;
const complaints: string[] = [];

beforeAll(async () => {
  [explorer, browser] = await Promise.all([explorerOf(dblp.start(SERVE)), launchChromium()]);
  const pieces = [];
  for await (const piece of workbookBytes([{ name: 'Staff', header: ['Name', 'Area'], rows: STAFF }], silent))
    pieces.push(piece);
  files.write('staff.xlsx', Buffer.concat(pieces));
  files.write('pc.csv', COMMITTEE);
  files.write('papers.csv', SUBMISSIONS);
});
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(complaints.splice(0)).toEqual([]);
});
afterAll(() => Promise.all([explorer?.stop(), browser?.close()]));

/** A test fails if its page throws, runs a name as a script, breaks the security policy, or asks anybody else. */
async function open(path = '/', options = {}, withToken = true) {
  const context = await browser.newContext({ viewport: { width: 1300, height: 1000 }, ...options });
  await context.route(
    ({ origin }) => origin !== explorer.url,
    (route) => (complaints.push(`asked for ${route.request().url()}`), route.abort()),
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('dialog', (dialog) => (complaints.push(dialog.message()), dialog.dismiss()));
  page.on(
    'console',
    (message) => /Content Security Policy|NaN/.test(message.text()) && complaints.push(message.text()),
  );
  await page.goto(`${explorer.url}${path}${withToken ? `#token=${explorer.token}` : ''}`);
  await page.locator('#view h1').waitFor();
  return page;
}

const PATIENTLY = { timeout: 30_000 };
const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();
const texts = async (found: Locator) => (await found.allTextContents()).map(tidy);
const expectTexts = (found: Locator, expected) => expect.poll(() => texts(found), PATIENTLY).toEqual(expected);
const expectHeading = (page: Page, title) => expectTexts(page.locator('h1'), [title]);
const link = (within: Page | Locator, name: string) => within.getByRole('link', { name, exact: true }).first();
const rankedNames = (page: Page) => page.locator('.ranked tbody th > a:first-child');
const namesOf = (rows) => rows.map(({ name }) => name);

async function saved(page: Page, button: Locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  await download.saveAs(files.path('saved', download.suggestedFilename()));
  return files.path('saved', download.suggestedFilename());
}

/** Every CSV of a view is what the command beside its button prints. */
async function expectCommandsToGiveTheFiles(page: Page, count: number) {
  const tools = await page.locator('.tools:has([data-download$="format=csv"])').all();
  expect(tools).toHaveLength(count);
  await page.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))");
  for (const one of tools) {
    const [program, ...args] = (await one.locator('code').textContent())!
      .match(/'[^']*'|\S+/g)!
      .map((word) => word.replace(/^'|'$/g, ''));
    const file = readFileSync(await saved(page, one.getByRole('button')), 'utf8');
    expect([program, parse(file).length > 1, file]).toEqual([
      'dblp',
      true,
      (await dblp.ok(args, { cwd: files.folder })).stdout,
    ]);
  }
}

async function drop(page: Page, selector: string, name: string) {
  const bytes = JSON.stringify([...readFileSync(files.path(name))]);
  const dataTransfer = await page.evaluateHandle(
    `{ const transfer = new DataTransfer(); transfer.items.add(new File([new Uint8Array(${bytes})], '${name}')); transfer }`,
  );
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}

test('a view says what to run, shows a load elsewhere as loading, and recovers by itself', async () => {
  const page = await open('/ranking');
  await expectTexts(page.locator('.failure code'), ['dblp load FILE']);
  await server.asWriter(async (writer) => {
    await writer.database();
    await expectTexts(page.locator('#activity'), [expect.stringMatching(/^Loading: “a test” is running/)]);
    await page.reload();
    await expectTexts(page.locator('.failure'), [expect.stringContaining('is loading in another terminal')]);
  });
  await load([input], { connection, publications: true });
  await expectTexts(page.locator('.failure code'), ['dblp rank']);
  await rank({ connection });
  await expectTexts(rankedNames(page), namesOf((await report({ connection })).authors));
  await expectTexts(page.locator('#activity'), ['']);
});

describe('on a ranked graph', () => {
  beforeAll(async () => {
    await load([input], { connection, publications: true });
    await rank({ connection, periods: PERIODS });
    await rank({ connection, ranking: 'late', from: 2005 });
    await fields({ connection });
    await wikiRun([files.write('links.tsv', 'Fern\tMoss\nMoss\tReed\nReed\tFern\nOak\tFern\nOak\tMoss\n')], {
      connection,
    });
  });

  test('a search answers as it is typed, tells namesakes apart, and takes one step of Back', async () => {
    const page = await open();
    expect(page.url()).toBe(`${explorer.url}/`);
    await page.getByRole('searchbox').pressSequentially('ann lee', { delay: 200 });
    await expectTexts(page.locator('section:first-of-type tbody tr'), [
      'Ann Lee 0001 Erewhon University2003-20082',
      'Ann Lee disambiguation page 20081',
      'Ann Lee 0002 Utopia College20081',
    ]);
    await expectCommandsToGiveTheFiles(page, await page.locator('section').count());
    await page.goBack();
    await expectHeading(page, expect.stringMatching(/^Who/));
    await page.getByRole('searchbox').fill('moss lett');
    await link(page, 'Moss Letters').click();
    await expectHeading(page, 'Moss Letters');
    await page.getByRole('searchbox').fill('second bridge');
    await expectTexts(page.locator('tbody th'), ['The second bridge.Ann Lee 0001, Moss Obaba']);
  });

  test('a ranking is browsed by page, period, field, venue and standing, and with bands', async () => {
    const page = await open('/ranking');
    const expectList = async (options, kind = 'authors') =>
      expectTexts(rankedNames(page), namesOf((await report({ connection, ...options }))[kind]));
    await link(page, 'Next').click();
    await expectList({ offset: 100, limit: 100 });
    await expectTexts(page.locator('td.rank').first(), ['101']);
    await expectCommandsToGiveTheFiles(page, 1);
    await page.getByLabel('Likely places').check();
    const [, second] = (await report({ connection, bands: true })).authors;
    await expectTexts(page.locator('td.band').nth(1), [[...new Set([second.bestRank, second.worstRank])].join('–')]);
    await page.getByLabel('Likely places').uncheck();
    await expectTexts(page.locator('td.band'), []);
    await page.getByLabel('Ranking or period').selectOption({ label: 'Main ranking, 2005-2009' });
    await expectList({ period: '2005-2009' });
    const { field } = await explain('Moss Days', { connection });
    await page.getByLabel('Field').selectOption(field!);
    await expectList({ period: '2005-2009', field });
    await page.goBack();
    await expectList({ period: '2005-2009' });
    await page.getByLabel('With papers at the venue').fill('Reed Days');
    await page.keyboard.press('Enter');
    await expectList({ period: '2005-2009', venue: 'Reed Days' });
    await link(page, 'Venues').click();
    await page.getByLabel('Order by').selectOption('standing');
    await expectList({ period: '2005-2009', by: 'standing' }, 'venues');
    await page.reload();
    await expectList({ period: '2005-2009', by: 'standing' }, 'venues');
    await expectCommandsToGiveTheFiles(page, 1);
  });

  test("a person's page has what explain says, and its picture leads on to a co-author", async () => {
    const page = await open('/person?key=20/1');
    const { rank, among, periods, sources } = await explain('Fern Obaba', { connection });
    await expectTexts(page.locator('.answer'), [expect.stringContaining(`${rank} of ${among} authors`)]);
    await expectTexts(
      page.locator('#periods td[data-label="Rank"]'),
      periods!.map((period) => String(period.rank)),
    );
    await expectTexts(page.locator('#sources tbody th'), namesOf(sources.largest));
    await expectTexts(page.locator('#facts .origin a'), namesOf(sources.largest).slice(0, 5));
    await expectCommandsToGiveTheFiles(page, 6);
    expect(readFileSync(await saved(page, page.getByLabel('Save SVG: Papers by year')), 'utf8')).toMatch(
      /font-size="12px"[^>]*>2009</,
    );

    const { points, nodes, centre } = JSON.parse((await page.locator('#data').textContent())!);
    const other = centre === 0 ? 1 : 0;
    const canvas = page.locator('#network canvas');
    const { width, height } = (await canvas.boundingBox())!;
    await canvas.click({
      position: { x: width * (0.055 + 0.89 * points[other][0]), y: height * (0.055 + 0.89 * points[other][1]) },
    });
    await expectHeading(page, nodes[other].name);
    await page.goBack();
    await expectHeading(page, 'Fern Obaba');
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(500);

    await link(page, 'All papers').click();
    await page.getByLabel('Words in the title').fill('bridge');
    await page.keyboard.press('Enter');
    await link(page, 'Ann Lee 0001').click();
    await expectTexts(page.locator('#namesakes tbody th'), ['Ann Lee disambiguation page', 'Ann Lee 0002']);
    await expectCommandsToGiveTheFiles(page, 7);
    await link(page.locator('#venues'), 'Fern Letters').click();
    await expectHeading(page, 'Fern Letters');
    await expectCommandsToGiveTheFiles(page, 5);
  });

  test('a disambiguation page says that it is nobody', async () => {
    const page = await open('/person?key=10/0');
    await expectTexts(page.locator('header .caution').last(), [
      expect.stringMatching(/pools the papers of many people.*Ann Lee 0001/),
    ]);
  });

  test('two people are connected by the papers between them', async () => {
    const page = await open('/person?key=20/1');
    await link(page, 'Connection to somebody else').click();
    await page.getByLabel('Type a name').fill('moss obaba');
    await page.getByRole('radio', { name: /^Moss Obaba/ }).check();
    await page.getByRole('button', { name: 'Show the connection' }).click();
    await expectTexts(page.locator('tbody tr'), [
      expect.stringMatching(/^Fern Obaba Ann Lee 0001The first bridge\. \(2008\)/),
      expect.stringMatching(/^Ann Lee 0001 Moss ObabaThe second bridge\. \(2003\)/),
    ]);
    await expectCommandsToGiveTheFiles(page, 1);
  });

  test('a department is dropped, settled, saved with its pids, and reviewed', async () => {
    const page = await open();
    await drop(page, 'h1', 'staff.xlsx');
    const line = (name: string) => page.getByRole('group', { name: new RegExp(`^${name} line`) });
    await line('Ann Lee')
      .getByRole('radio', { name: /Erewhon University/ })
      .check();
    await line('Obali Reed')
      .getByRole('radio', { name: /not in dblp/ })
      .check();
    await expectTexts(page.locator('#saving > p'), [expect.stringMatching(/^1 line is not settled/)]);
    await line('Maiden Name').getByText('Search under another name').click();
    await line('Maiden Name').getByRole('searchbox').fill('moss obake');
    await line('Maiden Name')
      .getByRole('radio', { name: /^Moss Obake/ })
      .check();
    await expectTexts(page.locator('#saving > p'), ['Every line is settled.']);
    await page.reload();
    await expectTexts(
      page.locator('.choice:has(:checked)'),
      [/^Ann Lee 0001/, /^Moss Obake/, /not in dblp/].map((text) => expect.stringMatching(text)),
    );

    await expectCommandsToGiveTheFiles(page, 1);
    const list = await saved(page, page.getByRole('button', { name: 'Save the list as a workbook' }));
    const keys = (await roster(list, { connection })).roster.map(({ person }) => person?.key);
    expect(keys).toEqual(['20/1', 'Fern Obake', '10/1', 'Moss Obaba', 'Moss Obake', undefined]);

    await page.getByLabel('The column that names the groups').selectOption('Area');
    await page.getByRole('button', { name: 'Show the review' }).click();
    const review = await groups({ connection, roster: list, by: 'Area' });
    await expectTexts(
      page.locator('#groups td[data-label="Papers"]'),
      [...review.groups, review.total].map(({ papers }) => String(papers)),
    );
    await expectTexts(page.locator('header .caution'), [expect.stringMatching(/^Not counted.*Obali Reed/)]);
    await expectCommandsToGiveTheFiles(page, await page.getByRole('button', { name: /^Save CSV/ }).count());
    const onePage = readFileSync(await saved(page, page.getByRole('button', { name: 'Save as one page' })), 'utf8');
    expect(onePage).toMatch(/^<!doctype html>.*A review of staff by Area.*Ann Lee 0001/s);
    expect(onePage).not.toMatch(/\/person\?|127\.0\.0\.1/);
    const workbook = await readXlsx(
      readFileSync(await saved(page, page.getByRole('button', { name: 'Save as a workbook' }))),
    );
    expect(namesOf(workbook.sheets)).toContain('groups');

    await page.locator('.listing').getByRole('button', { name: 'Moss Obake', exact: true }).click();
    await link(page.locator('#details'), 'Open the full page').click();
    await expectHeading(page, 'Moss Obake');
  });

  test('a guess that is left open stays a doubt, a sure line can be changed, and no choice gets lost', async () => {
    const list = 'name,affiliation\nObaba Fern,Here\nAnn Lee,There\nMoss Obaba,Here\nMaiden Name,Here\n';
    const page = await open(`/department?roster=${await explorer.upload('two.csv', list)}`);
    const line = (name: string) => page.getByRole('group', { name: new RegExp(`^${name} line`) });
    const expectTicked = (...names: string[]) =>
      expectTexts(
        page.locator('.choice:has(:checked)'),
        names.map((name) => expect.stringContaining(name)),
      );
    await line('Ann Lee')
      .getByRole('radio', { name: /Utopia/ })
      .check();
    await line('Maiden Name').getByText('Search under another name').click();
    await line('Maiden Name').getByRole('searchbox').fill('reed obake');
    await line('Maiden Name')
      .getByRole('radio', { name: /^Reed Obake/ })
      .check();
    await line('Maiden Name').getByRole('searchbox').fill('ann lee');
    await expectTexts(
      line('Maiden Name').locator('.picked .choice'),
      ['Reed Obake', 'Ann Lee 0001', 'Ann Lee 0002'].map((name) => expect.stringContaining(name)),
    );
    await page.getByText('1 line leaves no doubt').click();
    await page.getByRole('button', { name: 'Change Moss Obaba' }).click();
    await line('Moss Obaba')
      .getByRole('radio', { name: /not in dblp/ })
      .check();
    for (const [affiliation, ...ticked] of [
      ['There', 'Ann Lee 0002'],
      ['', 'Ann Lee 0002', 'not in dblp', 'Reed Obake'],
    ]) {
      await page.getByLabel('Only the rows with the affiliation').fill(affiliation);
      await page.keyboard.press('Enter');
      await expectTicked(...ticked);
    }
    const file = await saved(page, page.getByRole('button', { name: 'Save the list as CSV' }));
    expect(parse<{ pid: string }>(readFileSync(file), { columns: true }).map(({ pid }) => pid)).toEqual([
      '',
      '10/2',
      'not in dblp',
      'Reed Obake',
    ]);
  });

  test('a typed name is taken for a connection only if one person has it', async () => {
    const page = await open('/connection');
    await page.getByLabel('Type a name').first().fill('Ann Lee');
    await page.getByLabel('Type a name').last().fill('Reed Obaba');
    await page.keyboard.press('Enter');
    await expectTexts(page.locator('.caution'), ['Tick two different people above.']);
    await page.getByRole('radio', { name: /Utopia/ }).check();
    await page.getByRole('button', { name: 'Show the connection' }).click();
    await expectTexts(page.locator('.answer'), ['They have written together.']);
  });

  test('the choices for one list are not applied to the next', async () => {
    const page = await open('/department?roster=gone&choose=2%3D10/2');
    await expectTexts(page.locator('.failure'), [expect.stringContaining('Upload the same file again')]);
    await page.locator('[data-upload]').setInputFiles(files.path('pc.csv'));
    await page.locator('#settle').waitFor();
    expect([page.url().includes('choose'), await page.locator('[type=radio]:checked').count()]).toEqual([false, 0]);
  });

  test('reviewers are found for an abstract', async () => {
    const page = await open('/reviewers');
    await page.getByRole('textbox').fill('A cache for the kernel.\nWe study a disk.');
    await page.getByRole('button', { name: 'Find reviewers' }).click();
    const { authors, venues } = await experts({ connection, text: 'A cache for the kernel. We study a disk.' });
    await expectTexts(page.locator('tbody th a'), namesOf([...authors!, ...venues!]));
    await expectCommandsToGiveTheFiles(page, 2);
  });

  test("a committee gets its fits, its conflicts and HotCRP's file, also after its names are settled", async () => {
    const page = await open('/committee');
    await drop(page, '.drop:has([data-upload=submissions])', 'papers.csv');
    await page.getByText('Submissions: papers.csv').waitFor();
    await drop(page, 'h1', 'pc.csv');
    await link(page, 'Settle the doubtful names of the committee').click();
    await page.getByRole('radio', { name: /Erewhon University/ }).check();
    await page.getByRole('button', { name: 'Back to the conference' }).click();
    const [first, second] = [0, 1].map((at) => page.locator('.paper').nth(at));
    await expectTexts(second.locator('> .rows tbody th a').first(), ['Moss Obaba']);
    await expectTexts(first.locator('details tbody tr:has-text("Ann Lee")'), [
      expect.stringMatching(/coauthor.*The first bridge/),
    ]);
    await expectCommandsToGiveTheFiles(page, 2);
    const tools = page.locator('.tools', { hasText: 'preferences and conflicts' });
    const rows = parse(readFileSync(await saved(page, tools.getByRole('button'))), { columns: true });
    expect(rows).toContainEqual(expect.objectContaining({ paper: '1', action: 'conflict', email: 'ann@example.org' }));
    await expectTexts(tools.locator('.caution'), [expect.stringMatching(/has no rows.*Reed Obaba/)]);
    await page.getByRole('button', { name: 'Save for OpenReview' }).click();
    await page.getByText('OpenReview profile id').waitFor();
  });

  test("Wikipedia's ranking leads to its articles", async () => {
    const page = await open('/wikipedia');
    await expectTexts(rankedNames(page), namesOf((await wikiReport({ connection })).articles));
    await expectCommandsToGiveTheFiles(page, 1);
    await link(page, 'Moss').click();
    await expectTexts(page.locator('#sources tbody th'), ['Fern', 'Oak']);
    await expectCommandsToGiveTheFiles(page, 2);
    await page.goBack();
    await page.getByLabel('The title of an article').fill('Reed');
    await page.keyboard.press('Enter');
    await expectHeading(page, 'Reed');
  });

  test('names and titles stay text', async () => {
    const page = await open('/search?text=evil');
    await link(page, HOSTILE).click();
    await expectHeading(page, HOSTILE);
    await expectTexts(page.locator('#papers tbody th'), [`A <script>alert(1)</script> title.${HOSTILE}, Fern Obaba`]);
    expect([await page.title(), await page.locator('img').count()]).toEqual([`${HOSTILE} · dblp explorer`, 0]);
    expect(namesOf(JSON.parse((await page.locator('#data').textContent())!).nodes)).toContain(HOSTILE);
  });

  test('the keyboard alone gets from a search to a co-author', async () => {
    const page = await open();
    const tabTo = async (name: string) => {
      for (
        let presses = 0;
        tidy(await page.evaluate<string>('document.activeElement.ariaLabel ?? document.activeElement.textContent')) !==
        name;
        presses++
      ) {
        expect(presses).toBeLessThan(60);
        await page.keyboard.press('Tab');
      }
    };
    await tabTo('Search people, venues and titles');
    await page.keyboard.type('ann lee 0002');
    await link(page, 'Ann Lee 0002').waitFor();
    for (const name of ['Ann Lee 0002', 'Reed Obaba']) {
      await tabTo(name);
      await page.keyboard.press('Enter');
      await expectTexts(page.locator('h1:focus'), [name]);
    }
  });

  test('without the token it shows nothing, until the address is pasted', async () => {
    const page = await open('/ranking', {}, false);
    await expectTexts(rankedNames(page), []);
    await page.getByLabel('Or paste that address here').fill(explorer.link);
    await page.keyboard.press('Enter');
    await expectHeading(page, 'The most central authors');
  });

  test.each([
    ['a desktop', {}],
    ['a dark phone', { viewport: { width: 360, height: 740 }, colorScheme: 'dark' }],
  ])('every view fits %s, and axe-core finds nothing', async (_, options) => {
    const [staff, pc, papers] = await Promise.all(
      ['staff.xlsx', 'pc.csv', 'papers.csv'].map((name) => explorer.upload(name, readFileSync(files.path(name)))),
    );
    const page = await open('/', options);
    for (const path of [
      ...['/', '/search?text=fern', '/ranking?bands=true&start=101', '/ranking?kind=venues&by=standing', '/wikipedia'],
      ...[
        '/person?key=10/1',
        '/venue?key=Fern+Days',
        '/article?key=Moss',
        '/person?key=20/1&list=coauthors',
        '/papers?name=10/1',
      ],
      ...['/connection?author=20/1&other=Moss+Obaba', `/department?roster=${staff}`, `/review?roster=${staff}&by=Area`],
      ...['/reviewers?text=graph', `/committee?roster=${pc}&submissions=${papers}`, '/person?key=Fern+Obabx'],
    ]) {
      await page.goto(explorer.url + path);
      await page.locator('#view h1').waitFor();
      expect(await page.locator('.failure').count(), path).toBe(Number(path.endsWith('Obabx')));
      await page.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))");
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        path,
      ).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth'), path).toBeLessThanOrEqual(0);
    }
  });
});
