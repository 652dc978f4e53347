import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { toXml } from '../support/corpus.js';
import { scratch } from '../support/scratch.js';
import { awkwardHistory, awkwardPapers } from './support/awkward.js';
import { cliIn, readParts, SMALL_BLOCKS, sparkFlags } from './support/jobs.js';

const files = scratch();
const cli = cliIn(files.folder);
const xml = toXml(awkwardPapers(2, 50));
const history = awkwardHistory(200);

/** An earlier result on a file system that only Spark can reach, as HDFS would be. */
function earlierResult(name: string) {
  files.write(`${name}/ranks/ranks_articles/part-0`, 'Earlier\t1\n');
  const mount = { 'spark.hadoop.fs.viewfs.mounttable.test.link./data': `file://${files.path(name)}` };
  return {
    flags: ['--out', 'viewfs://test/data/ranks', ...sparkFlags('local[1]', mount)],
    entries: () => readdirSync(files.path(name, 'ranks')),
    text: () => readParts(files.path(name, 'ranks/ranks_articles')),
  };
}

test('a cut history is refused by name, the earlier result stays, and no scratch data does', async () => {
  const earlier = earlierResult('cut');
  const { code, stderr } = await cli.run([
    'wiki',
    'run',
    files.write('cut.txt', history.slice(0, -20)),
    ...earlier.flags,
  ]);
  expect(code, stderr).toBe(3);
  expect(stderr).toMatch(/cut\.txt is cut short.*--partial/s);
  expect(stderr).not.toMatch(/WARN|org\.apache/);
  expect(earlier.entries()).toEqual(['ranks_articles']);
  expect(earlier.text()).toBe('Earlier\t1\n');
});

test('with --partial its whole records are ranked, with a warning', async () => {
  const earlier = earlierResult('partial');
  files.write('partial/cut.txt', history.slice(0, -20));
  const flags = ['--partial', '--existing-only', '--iterations', '1', ...earlier.flags];
  const { load, warnings } = await cli.json(['wiki', 'run', 'viewfs://test/data/cut.*', ...flags]);
  const titles = new Set(history.match(/(?<=^REVISION \d+ \d+ )\S+/gm).slice(0, -1));
  expect(load).toMatchObject({ revisions: 199, articles: titles.size, partial: true });
  expect(warnings.join()).toContain('cut short');
  expect(earlier.entries()).toEqual(['ranks_articles']);
  expect(earlier.text().split('\n')).toHaveLength(titles.size + 1);
});

const bzip2 = (input: string) => execFileSync('bzip2', ['-1'], { input });

test.each([
  ['cut.gz', gzipSync],
  ['cut.bz2', bzip2],
])('the archive %s is refused', async (name, pack) => {
  const input = files.write(name, pack(history).subarray(0, -100));
  const { code, stderr } = await cli.run(['wiki', 'run', input, ...sparkFlags('local[1]')]);
  expect(code, stderr).toBe(3);
  expect(stderr).toContain(`Error: ${input} is cut short`);
});

test('a bzip2 file that is split among tasks loses no revision, and repeats none', async () => {
  const input = files.write('split.bz2', bzip2(awkwardHistory(10_000)));
  const flags = sparkFlags('local[1]', SMALL_BLOCKS);
  const { load } = await cli.json(['wiki', 'run', input, '--iterations', '1', ...flags]);
  expect(load).toMatchObject({ revisions: 10_000, partial: false });
});

test('every way in which XML is cut or broken is found', async () => {
  const broken = {
    'in-record.xml': xml.slice(0, -30),
    'in-tag.xml': `${xml.split('\n').slice(2, 6).join('\n')}<arti`,
    'no-root-end.xml': xml.replace('</dblp>', ''),
    'no-start.xml': xml.slice(xml.indexOf('<title>')),
    'error-page.xml': '<html><body>429 Too Many Requests</body></html>',
  };
  for (const [name, text] of Object.entries({ ...broken, 'whole.xml': xml, README: 'Notes.' }))
    files.write(`pages/${name}`, text);
  const { warnings } = await cli.json(['run', 'pages', '--partial', '--iterations', '1', ...sparkFlags('local[1]')]);
  expect(warnings.map((warning: string) => /pages\/(\S+)/.exec(warning)?.[1]).sort()).toEqual(
    Object.keys(broken).sort(),
  );
});

test('Ctrl-C ends the job, keeps the earlier result and leaves no scratch data', async () => {
  const earlier = earlierResult('stopped');
  const job = cli.start(['wiki', 'run', files.write('whole.txt', history), '--iterations', '1000', ...earlier.flags]);
  await vi.waitFor(() => expect(earlier.entries()).toHaveLength(2), { timeout: 300_000 });
  job.child.kill('SIGINT');
  expect((await job.done).code).toBe(130);
  expect(earlier.entries()).toEqual(['ranks_articles']);
  expect(earlier.text()).toBe('Earlier\t1\n');
});
