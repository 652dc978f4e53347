/** All that happens before and around Spark. Where a process is needed, a shell script stands in for spark-sql. */
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { warmCliWith } from '../../support/cli.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const cli = warmCliWith({ cwd: files.folder, env: { SPARK_HOME: files.path('nowhere') } });
files.write('a.xml', '<dblp></dblp>');
files.write('compressed.xml', gzipSync('<dblp></dblp>'));
files.write('_hidden.xml', '<dblp></dblp>');
files.write('wide.xml', Buffer.from('\ufeff<dblp></dblp>', 'utf16le'));

const SECRET = 'correct-horse';
const secretFlags = ['--spark-conf', `spark.hadoop.fs.s3a.secret.key=${SECRET}`];

test.each([
  ['run a.xml --around Ann', 2, '--around'],
  ['run a.xml --venue-by series', 2, '--venue-by series'],
  ['run a.xml --merge-preprints', 2, '--merge-preprints'],
  ['run a.xml --ranking x', 2, '--ranking'],
  ['run a.xml --format html', 2, '--format html'],
  ['run a.xml --all', 2, '--all'],
  ['run a.xml --out r --columns name', 2, '--columns'],
  ['run a.xml --roster staff.csv --columns Position', 2, 'Position does not work on Spark'],
  ['run a.xml --spark-script job.sql', 2, 'needs --out'],
  ['run a.xml --spark-conf spark.submit.deployMode=cluster', 2, 'head node'],
  ['run -', 2, 'standard input'],
  ['run compressed.xml', 3, 'this file is gzip'],
  ['run _hidden.xml', 3, 'start with _'],
  ['run wide.xml', 3, 'UTF-16'],
  ['run a.xml', 2, 'SPARK_HOME'],
  ['wiki run a.xml --redirects follow', 2, '--redirects follow'],
  ['run a.xml --venue-links none', 2, '--venue-links none'],
  ['wiki load a.xml --add', 2, '--add'],
])('%s is refused by name on Spark', async (words, exitCode, named) => {
  const { code, stderr } = await cli.run([...words.split(' '), '--spark', 'local']);
  expect(stderr).toContain(named);
  expect(code).toBe(exitCode);
});

test('--spark-conf is refused without --spark, and a malformed one is not repeated', async () => {
  expect((await cli.run(['run', 'a.xml', ...secretFlags])).stderr).toContain('no effect without --spark');
  const { code, stderr } = await cli.run(['run', 'a.xml', '--spark', 'local', '--spark-conf', SECRET]);
  expect(code).toBe(2);
  expect(stderr).not.toContain(SECRET);
});

test('a script is written without Spark, and neither it nor its command holds a secret', async () => {
  const flags = [
    '--out',
    's3a://bucket/ranks',
    '--spark-script',
    'job.sql',
    '--spark-conf',
    'spark.executor.memory=8g',
  ];
  const { stdout, stderr } = await cli.ok(['wiki', 'run', 's3a://bucket/history', ...flags, ...secretFlags]);
  const script = readFileSync(files.path('job.sql'), 'utf8');
  expect(script).toContain("'s3a://bucket/ranks/ranks_articles'");
  expect(stdout).toContain('--conf spark.executor.memory=8g');
  expect(stderr).toContain('spark.hadoop.fs.s3a.secret.key');
  expect(script + stdout + stderr).not.toContain(SECRET);
});

describe.skipIf(process.platform === 'win32')('a session', () => {
  const standIn = `#!/bin/sh
    echo "$4" > properties-path; ls -l "$4" > mode; cp "$4" properties; ps -o args= -p $$ -p $PPID > processes
    echo "Exception in thread \\"main\\" the key ${SECRET} was refused" >&2; exit 1`;
  chmodSync(files.write('spark/bin/spark-sql', standIn), 0o755);
  const seen = (name: string) => readFileSync(files.path(name), 'utf8');

  test('gets its secrets through a private file that is removed, and they show nowhere else', async () => {
    const flags = ['--spark', 'local', '--out', 'ranks', '--log-level', 'debug', ...secretFlags];
    const env = { SPARK_HOME: files.path('spark') };
    // In a process of its own, whose arguments the stand-in lists.
    const { code, stderr } = await cli.start(['run', 'a.xml', ...flags], { env }).done;
    expect(code).toBe(1);
    expect(stderr).toContain('the key *** was refused');
    expect(seen('properties')).toContain(SECRET);
    expect(seen('mode')).toMatch(/^-rw-------/);
    expect(seen('processes')).toContain('--properties-file');
    expect(stderr + seen('processes')).not.toContain(SECRET);
    expect(existsSync(seen('properties-path').trim())).toBe(false);
    expect(readdirSync(files.folder)).not.toContain('ranks');
  });

  test('that could make no scratch folder does not ask for one to be deleted', async () => {
    const env = { SPARK_HOME: files.path('spark') };
    const { code, stderr } = await cli.run(['run', 'a.xml', '--spark', 'local', '--out', 'a.xml'], { env });
    expect(code).toBe(1);
    expect(stderr).not.toContain('scratch');
  });

  test("shows how far the first stage of a long step is, and keeps Spark's bar out of the log", async () => {
    const reading = String.raw`#!/bin/sh
      echo 'dblp:{"event":"step","label":"Reading","total":100,"unit":"%"}'; sleep 0.5
      printf '\r[Stage 2:=>   (2 + 2) / 8]\r[Stage 3:===> (9 + 1) / 10]\r   \r' >&2; sleep 3; exit 1`;
    chmodSync(files.write('reading/bin/spark-sql', reading), 0o755);
    const flags = ['--spark', 'local', '--log-level', 'debug'];
    const { stderr } = await cli.run(['wiki', 'run', 'a.xml', ...flags], {
      env: { SPARK_HOME: files.path('reading') },
    });
    expect(stderr).toMatch(/Reading: 25%, .* left/);
    expect(stderr).not.toContain('[Stage');
  });
});
