import { expect, test, vi } from 'vitest';
import { Memo } from '../../../src/common/memo.js';

const question = (key: string, answer, bytes = 1) => ({ key, answer, bytesOf: () => bytes });

test('those who ask at once share one answer', async () => {
  const [memo, answer] = [new Memo(100), vi.fn(async () => 'found')];
  expect(await Promise.all([1, 2, 3].map(() => memo.get(question('a', answer))))).toEqual(['found', 'found', 'found']);
  expect(answer).toHaveBeenCalledOnce();
});

test('one who is cancelled does not take the others along', async () => {
  const memo = new Memo(100);
  const first = memo.get(question('a', () => Promise.reject(new Error('cancelled'))));
  const second = memo.get(question('a', async () => 'found'));
  await expect(first).rejects.toThrow('cancelled');
  expect(await second).toBe('found');
});

test('it forgets what was used longest ago, and gives an answer that is too large to keep', async () => {
  const memo = new Memo(100);
  for (const key of ['a', 'b', 'a', 'c']) await memo.get(question(key, async () => 'old', 40));
  expect(await memo.get(question('d', async () => 'large', 500))).toBe('large');
  const again = [];
  for (const key of ['a', 'c', 'b', 'd']) again.push(await memo.get(question(key, async () => 'new')));
  expect(again).toEqual(['old', 'old', 'new', 'new']);
});
