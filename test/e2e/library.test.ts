import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { SAMPLE } from '../../src/api/sources.js';
import { scratch } from '../support/scratch.js';
import { useServer } from '../support/server.js';

const { dblp, env } = useServer();
const files = scratch();

test("the docs' example runs, and agrees with the command line", async () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(packagePath('docs', 'library.md'), 'utf8'));
  mkdirSync(files.path('node_modules'));
  symlinkSync(packagePath(), files.path('node_modules', 'dblp'), 'junction');
  copyFileSync(SAMPLE, files.path('dblp.xml.gz'));
  const options = { cwd: files.folder, env: { ...process.env, ...env }, encoding: 'utf8' as const };
  const printed = execFileSync(process.execPath, [files.write('example.mjs', example)], options);

  const { authors, ranking } = await dblp.json(['report', '--top', '3']);
  expect(ranking).toMatchObject({ from: 2015, weight: 'fractional' });
  expect(printed).toBe(authors.map(({ rank, name, score }) => `${rank} ${name} ${score.toFixed(4)}\n`).join(''));
});
