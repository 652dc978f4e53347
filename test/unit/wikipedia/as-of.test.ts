import { expect, it } from 'vitest';
import { UsageError } from '../../../src/common/errors.js';
import { parseAsOf } from '../../../src/sources/wikipedia/as-of.js';

it.each([
  ['2004-02-29', '2004-02-29T23:59:59.999Z'],
  ['2006-01-13T09:30:00Z', '2006-01-13T09:30:00.000Z'],
  ['2006-01-13 09:30', '2006-01-13T09:30:00.000Z'],
  ['2006-01-13T09:30:00+05:30', '2006-01-13T04:00:00.000Z'],
  ['2006-01-13T09:30:00.5-0200', '2006-01-13T11:30:00.500Z'],
  ['2006-01-13T09:30+01', '2006-01-13T08:30:00.000Z'],
])('%s admits revisions up to %s', (text, instant) => {
  expect(new Date(parseAsOf(text)).toISOString()).toBe(instant);
});

it.each(['', '2006', '01/02/2006', '2005-02-29', '2006-13-01', '2006-01-01T25:00', '2006-01-01T10:00+99', 'today'])(
  '"%s" is refused',
  (text) => expect(() => parseAsOf(text)).toThrow(UsageError),
);
