/** At a million characters, a pattern that takes quadratic time needs minutes. */
import type { Plan } from 'neo4j-driver';
import { expect, test } from 'vitest';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { splitParameters, typedValues } from '../../../src/store/query/parameters.js';
import { writeScopeOf } from '../../../src/store/query/write-scope.js';

const PIECES = ['a', 'é', '9', ' ', '.', '`', '$`', '$', '"', '[', '-[', 'REMOVE ', 'a.b = ', ' =', ':', '1.'];
const long = (piece: string): string => piece.repeat(1_000_000 / piece.length);

function secondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

test.each(PIECES)('a query and a plan full of %j are read in linear time', (piece) => {
  const text = long(piece);
  const plan = { operatorType: 'Foreach', arguments: { Details: `SET n.${text} = 1` }, children: [] };
  expect(secondsOf(() => writeScopeOf(text, plan as unknown as Plan, DBLP, ['pagerank']))).toBeLessThan(5);
  expect(secondsOf(() => typedValues(`RETURN $x, ${text}`, splitParameters([`x=${text}`])))).toBeLessThan(5);
});

test('a long unknown parameter is refused in linear time', () => {
  const given = splitParameters([`${long('a')}=1`]);
  expect(secondsOf(() => expect(() => typedValues(`$${long('b')}`, given)).toThrow('no parameter'))).toBeLessThan(5);
});
