// One home, in order. The input is a pipe, so the test decides how long the reading takes.
import { existsSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { endProcess } from '../../../src/server/processes.js';
import { cliWith } from '../../support/cli.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { queryOf } from './support.js';

const files = scratch();
const home = files.path('home');
const dblp = cliWith({ env: { NEO4J_URI: '', DBLP_HOME: home, DBLP_MEMORY: '2g' } });
const xml = toXml(generatePapers(1));

afterAll(() => dblp.ok(['db', 'stop']));

test("a new home's server starts while the input of a roster is still being read", async () => {
  const roster = files.write('roster.txt', 'Person 0\nPerson 1\n');
  const { child, done } = dblp.start(['load', '-', '--roster', roster, '--json'], { input: null });
  onTestFinished(() => void child.kill());
  await vi.waitUntil(() => existsSync(`${home}/server.json`), { timeout: 120_000 });
  child.stdin.end(xml);
  expect(JSON.parse((await done).stdout)).toMatchObject({ authors: 2, route: 'bolt' });
});

test('a fault that shows once a stopped server is up ends the reading', async () => {
  await queryOf(home)("CREATE (:Author {name: 'Theirs'})");
  await endProcess((await dblp.json(['db', 'start'])).pid, 'SIGKILL');
  const { child, done, stderr } = dblp.start(['load', '-', '--log-level', 'debug'], { input: null });
  child.stdin.write(xml.replace('</dblp>', ''));
  const endless = setInterval(() => child.stdin.write(`<!--${' '.repeat(5000)}-->\n`), 50);
  onTestFinished(() => clearInterval(endless));
  expect((await done).code, stderr()).toBe(4);
  expect(stderr()).toMatch(/Reading standard input took[^]*Error: .*Author/);
});
