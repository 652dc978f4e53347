import { expect, test } from 'vitest';
import { SAMPLE } from '../../../src/api/sources.js';
import { silent } from '../../../src/common/reporter.js';
import { run } from '../../../src/index.js';
import { runProgram } from '../../../src/server/run-program.js';

const reason = new Error('The reader left.');

test.each(['Reading', 'Linking', 'PageRank'])('a run in memory can be cancelled at the step %s', async (at) => {
  const controller = new AbortController();
  const later: string[] = [];
  const step = (label: string) => {
    if (controller.signal.aborted) later.push(label);
    if (label.includes(at)) controller.abort(reason);
    return silent.step(label);
  };
  const options = { engine: 'memory', reporter: { ...silent, step }, signal: controller.signal } as const;
  await expect(run([SAMPLE], options)).rejects.toBe(reason);
  expect(later).toEqual([]);
});

test('a child program is stopped when the report of its progress throws', async () => {
  const endless = 'setInterval(() => console.log("working"), 10)';
  const stop = () => {
    throw reason;
  };
  await expect(runProgram(process.execPath, ['-e', endless], {}, stop)).rejects.toBe(reason);
});
