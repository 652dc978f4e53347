import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  explain,
  exportNetwork,
  load,
  query,
  rank,
  report,
  run,
  status,
  wikiLoad,
  wikiRank,
} from '../../../src/index.js';
import { warmCliWith } from '../../support/cli.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const connection = { home: files.path('home') };
const dblp = warmCliWith({ env: { DBLP_HOME: connection.home } });
const input = files.write('input.xml', '<dblp/>');

test.each([
  [(o) => rank(o), { weight: 'None' }, '--weight must be none, papers or fractional, not "None".'],
  [(o) => rank(o), { wieght: 'papers' }, 'There is no option "wieght". Did you mean weight?'],
  [(o) => rank(o), { from: '2015' }, '--from must be a whole number from 0 to 9999, not "2015".'],
  [(o) => rank(o), { damping: NaN }, '--damping must be at least 0 and less than 1, not NaN.'],
  [(o) => rank(o), { home: 'elsewhere' }, 'home belongs in the option connection'],
  [(o) => rank({ ...o, connection: { url: 'bolt://x' } }), {}, 'There is no option "url". Did you mean uri?'],
  [(o) => rank({ ...o, connection: { password: 12345678 } }), {}, /^connection.password must be text\.$/],
  [(o) => rank(o), { reporter: console }, 'reporter must have the functions'],
  [(o) => wikiRank(o), { venueLinks: 'both' }, 'There is no option "venueLinks"'],
  [(o) => load(input, o), {}, 'must be a list of one or more paths'],
  [(o) => load([], o), {}, 'must be a list of one or more paths'],
  [(o) => load([input], o), { venueBy: 'Series' }, '--venue-by must be name or series'],
  [(o) => load([input], o), { types: 'article' }, '--types takes a list of'],
  [(o) => load([input], o), { replace: 'no' }, '--replace must be true or false'],
  [(o) => wikiLoad([input], o), { latestBy: 'date' }, '--latest-by must be timestamp or id'],
  [(o) => report(o), { kind: 'author' }, '--kind must be authors, venues or all'],
  [(o) => explain(' ', o), {}, 'The name is empty'],
  [(o) => exportNetwork(o), { format: 'dot' }, '--format must be gexf, graphml, csv or vosviewer'],
  [(o) => query('RETURN 1', o), { write: 'false' }, '--write must be true or false'],
  [(o) => status(o), { verbose: true }, 'There is no option "verbose".'],
])('the library refuses a wrong option before any work (%#)', async (call, options, message) => {
  const refusal = call({ connection, ...options });
  await expect(refusal).rejects.toThrow(message);
  await expect(refusal).rejects.toMatchObject({ exitCode: 2 });
  expect(existsSync(connection.home)).toBe(false);
});

test.each([
  [rank, { iterations: 0 }, 'rank --iterations 0'],
  [rank, { from: 2020, to: 2010 }, 'rank --from 2020 --to 2010'],
  [rank, { delete: 's', weight: 'papers' }, 'rank --delete s --weight papers'],
  [rank, { ranking: 'a-b' }, 'rank --ranking a-b'],
  [report, { top: 5, all: true }, 'report --top 5 --all'],
  [report, { affiliation: 'MIT', columns: ['x'] }, 'report --affiliation MIT --columns x'],
])('the library and the command line refuse in the same words (%#)', async (job, options, line) => {
  const { message } = await job({ connection, ...options }).catch((error) => error);
  expect(await dblp.run(line.split(' '))).toEqual({ code: 2, stdout: '', stderr: `Error: ${message}\n` });
});

test("one object can serve load, rank and report, and each warns of the others' options", async () => {
  const reporter = recorder();
  await expect(report({ connection, reporter, weight: 'papers', from: null })).rejects.toThrow(
    'No DBLP data is loaded',
  );
  expect(reporter.warnings).toContain('report ignores the option weight.');
});

test('run refuses a folder that it could not write to, and a comparison with nothing, before it loads', async () => {
  expect(await dblp.run(['run', input, '--out', `${input}/reports`])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is a file, not a folder'),
  });
  expect(await dblp.run(['run', input, '--compare', 'old'])).toMatchObject({ code: 2 });
  expect(existsSync(files.path('home', 'stores'))).toBe(false);
});

test.each(['field', 'fieldRank', 'fieldPercentile'])(
  'the memory engine refuses the column %s before it reads',
  async (column) => {
    await expect(run(['no-such-file.xml'], { engine: 'memory', columns: ['name', column] })).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringContaining(`The column ${column} needs a database`),
    });
  },
);
