import { spawnSync } from 'node:child_process';
import { existsSync, openSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { scratch } from '../../support/scratch.js';
import { dump, paper } from '../dblp/reading.js';

const input = scratch().write('a.xml', dump(paper('a', ['Ann', 'Bo'])));

test.skipIf(!existsSync('/dev/full')).each([
  [[input], 1, /^Error: The output could not be written \(ENOSPC/],
  [[input, '--json'], 1, /^Error: The output could not be written \(ENOSPC/],
  [[`${input}.gone`, '--json'], 3, /^Error: There is no file/],
])('output to a full disk ends in one sentence, with no stack trace: %#', (words, code, message) => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [packagePath('bin', 'run.js'), 'run', ...words, '--engine', 'memory', '--log-level', 'error'],
    { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'], encoding: 'utf8' },
  );
  expect([status, ...stderr.trim().split('\n')]).toEqual([code, expect.stringMatching(message)]);
});
