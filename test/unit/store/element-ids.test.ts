import { expect, test } from 'vitest';
import { ElementIds } from '../../../src/store/element-ids.js';

const DATABASE = '0b8c1c5e-7a52-4d0e-9f43-123456789012';

test('an id of any form comes back exactly', () => {
  const numbers = ['0', '7', '999999999', '1000000000', '1000000007', '1152921504606846977', '1152921504606846978'];
  const given = [...numbers.map((number) => `5:${DATABASE}:${number}`), '007', '', 'no digits', `5:${DATABASE}:8`];
  const ids = new ElementIds();
  for (const id of given) ids.push(id);
  expect([...ids.slices(4)]).toEqual([given.slice(0, 4), given.slice(4, 8), given.slice(8)]);
});

test('an entry has no id until it is given one, even the id 0', () => {
  const ids = new ElementIds(2);
  ids.set(1, '0');
  expect([ids.has(0), ids.has(1), ids.get(1)]).toEqual([false, true, '0']);
});
