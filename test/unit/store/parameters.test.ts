import { expect, it } from 'vitest';
import { shippedValues, splitParameters, typedValues } from '../../../src/store/query/parameters.js';
import { shippedQuery } from '../../../src/store/query/shipped.js';

it.each([
  ['12', 12n],
  ['-0.5', -0.5],
  ['9223372036854775807', 9223372036854775807n],
  ['9223372036854775808', '9223372036854775808'],
  ['0003', '0003'],
  ['1e5', '1e5'],
  ['true', 'true'],
  ['', ''],
  ['a=b', 'a=b'],
  ['"2020"', '2020'],
  ['"Ann"', '"Ann"'],
])('reads the value %s as %o', (text, value) => {
  expect(typedValues('RETURN $x', splitParameters([`x=${text}`]))).toEqual({ x: value });
});

it("takes the types of a shipped query's parameters from the query", () => {
  const query = shippedQuery('venue-authors');
  expect(shippedValues(query, splitParameters(['venue=2020']))).toEqual({ venue: '2020', minPapers: 1n, top: 25n });
  expect(() => shippedValues(query, splitParameters(['top=many']))).toThrow('whole number');
});

it('refuses a parameter that is malformed, repeated or unused', () => {
  expect(() => splitParameters(['top'])).toThrow('NAME=VALUE');
  expect(() => splitParameters(['a=1', 'a=2'])).toThrow('twice');
  expect(() => typedValues('RETURN $name', splitParameters(['nmae=x']))).toThrow('Did you mean name?');
});
