import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { appendFile, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { renameWithRetry, replaceFiles } from '../../../src/common/replace-files.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();

test('two writers of one file leave the whole file of one of them', async () => {
  const path = files.write('both/report.txt', 'old');
  const slowly = (letter) => async (temporary) => {
    for (let count = 0; count < 5; count++) await appendFile(temporary, letter).then(() => sleep(5));
  };
  await Promise.all(['a', 'b'].map((letter) => replaceFiles([{ path, write: slowly(letter) }], [])));
  expect(['aaaaa', 'bbbbb']).toContain(readFileSync(path, 'utf8'));
  expect(readdirSync(files.path('both'))).toEqual(['report.txt']);
});

test('if one file fails, all stay as they were, and what a dead process left is removed', async () => {
  const [first, second] = ['one', 'two'].map((name) => files.write(`pair/${name}`, 'old'));
  files.write(`pair/.one.${spawnSync(process.execPath, ['-v']).pid}-0123abcd.partial`, 'half');
  const replacing = replaceFiles(
    [
      { path: first, write: (temporary) => writeFile(temporary, 'new') },
      { path: second, write: () => Promise.reject(new Error('broken')) },
    ],
    [],
  );
  await expect(replacing).rejects.toThrow('broken');
  expect(readFileSync(first, 'utf8')).toBe('old');
  expect(readdirSync(files.path('pair'))).toEqual(['one', 'two']);
});

test('on Windows a rename waits for a program that holds the file, and then names that cause', async () => {
  let tries = 0;
  const heldFor = (times) => async () => {
    if (++tries <= times) throw Object.assign(new Error('held'), { code: 'EBUSY' });
  };
  await renameWithRetry('a', 'b', { platform: 'win32', move: heldFor(3) });
  expect(tries).toBe(4);
  const forever = { timeoutMs: 30, move: heldFor(Infinity) };
  await expect(renameWithRetry('a', 'b.csv', { ...forever, platform: 'win32' })).rejects.toThrow(/b.csv .* Excel/);
  await expect(renameWithRetry('a', 'b.csv', { ...forever, platform: 'linux' })).rejects.toThrow('held');
});
