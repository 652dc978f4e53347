import { expect, it } from 'vitest';
import { cliWith, warmCliWith } from '../../support/cli.js';
import { scratch } from '../../support/scratch.js';

const { path, write } = scratch();
const env = { DBLP_HOME: path('home'), XDG_CACHE_HOME: path('cache'), HOME: path('user') };
const dblp = warmCliWith({ env });

it.each([
  ['laod dump.xml', 'Did you mean "dblp load"?'],
  ['db strat', 'Did you mean "dblp db start"?'],
  ['browser', 'Did you mean "dblp db browser"?'],
  ['report --colums name', 'Did you mean --columns?'],
  ['report --format cvs', 'Did you mean csv?'],
  ['query neighborhood', 'Did you mean neighbourhood?'],
  ['query neighbourhood --param autor=Ann', 'Did you mean author?'],
])('answers "%s" with what was meant, and exit code 2', async (line, hint) => {
  const { code, stdout, stderr } = await dblp.run([...line.split(' '), '--json']);
  expect([code, JSON.parse(stdout).error.exitCode]).toEqual([2, 2]);
  expect(stderr).toContain(hint);
});

it('does not repeat a password given as a flag', async () => {
  const { code, stdout, stderr } = await dblp.run(['status', '--password=hunter2', '--json', '--log-level', 'debug']);
  expect(code).toBe(2);
  expect(stderr).toContain('NEO4J_PASSWORD');
  expect(stdout + stderr).not.toContain('hunter2');
});

it('gives the same help, with examples, for -h and for "help"', async () => {
  const [short, word] = await Promise.all([dblp.ok(['db', 'start', '-h']), dblp.ok(['help', 'db', 'start'])]);
  expect(short.stdout).toContain('EXAMPLES');
  expect(word.stdout).toBe(short.stdout);
});

it('lists --skip-informal by its name, and lets its opposite override a preset', async () => {
  expect((await dblp.ok(['load', '--help'])).stdout).toMatch(/^ +--skip-informal /m);
  const input = write('one.xml', '<dblp><article key="a/1"><author>Ann</author><journal>J</journal></article></dblp>');
  const optionsWith = async (...flags: string[]) =>
    (await dblp.json(['run', input, '--engine', 'memory', '--preset', 'balanced', ...flags])).report.data.options;
  expect((await optionsWith()).skipInformal).toBe(true);
  expect((await optionsWith('--no-skip-informal')).skipInformal).toBeFalsy();
});

it('lists the shipped queries with no database', async () => {
  expect((await dblp.json(['query'])).queries).toContainEqual(expect.objectContaining({ name: 'shortest-chain' }));
});

it('tells how to set up shell completion', async () => {
  expect((await cliWith({ env }).ok(['autocomplete', 'bash'])).stdout).toContain('.bashrc');
});
