import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { ManagedServer } from '../../../src/server/managed-server.js';
import { Stores } from '../../../src/server/stores.js';
import { scratch } from '../../support/scratch.js';

const { path, write } = scratch();
const [A, B] = ['0123456789ab', 'ba9876543210'];

/** A home as 1.0.0 writes it, with no marks. */
function homeWith(name, pointer, ...stores) {
  write(`${name}/dblp-layout`, '1\n');
  if (pointer !== undefined) write(`${name}/current-store`, pointer);
  for (const store of stores) write(`${name}/stores/${store}/data`, 'graph');
  const server = new ManagedServer({ home: path(name) }, silent);
  return { server, stores: new Stores(path(name)), left: () => readdirSync(path(name, 'stores')).sort() };
}

it.each([
  ['is missing', undefined],
  ['is damaged', '\0\0\0'],
  [`names ${B}, which is not there`, `${B}\n`],
])('refuses, and keeps the data, when current-store %s', async (problem, pointer) => {
  const { server, left } = homeWith(problem, pointer, A);
  for (const call of [() => server.stop(), () => server.start(), () => server.hasStore()]) {
    await expect(call()).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringMatching(`current-store ${problem}, .* ${A}`),
    });
  }
  expect(left()).toEqual([A]);
});

it('never deletes a store that it did not mark, even when it replaces the current one', async () => {
  const { server, stores, left } = homeWith('restored', A, A, B);
  await server.stop();
  expect([left(), stores.unused()]).toEqual([[A, B], [B]]);
  const next = stores.create();
  await stores.commit(next);
  await server.stop();
  expect(left()).toEqual([B, next].sort());
});

it('deletes an unfinished store, also the first of a home', async () => {
  const used = homeWith('unfinished', A, A);
  const fresh = homeWith('first', undefined);
  for (const { stores, server } of [used, fresh]) {
    stores.create();
    await server.stop();
  }
  expect([used.left(), fresh.left()]).toEqual([[A], []]);
});

it('keeps both stores if the pointer is lost in the middle of a swap', async () => {
  const { server, stores, left } = homeWith('swap', A, A);
  const next = stores.create();
  await stores.commit(next);
  rmSync(path('swap', 'current-store'));
  await expect(server.stop()).rejects.toThrow('Nothing was deleted');
  writeFileSync(path('swap', 'current-store'), A);
  await server.stop();
  expect(left()).toEqual([A, next].sort());
});
