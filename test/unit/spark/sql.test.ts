import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { ranking } from '../../../src/spark/rank-statements.js';
import { identifier, joinSql, literal, sql } from '../../../src/spark/sql.js';

const unescaped = (text: string) => text.replace(/\\u(\w{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

test('a text literal holds its text, and nothing that spark-sql acts on', () => {
  const texts = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('${x}', "';--", '\\u0041', '/* */'),
  );
  fc.assert(
    fc.property(texts, (text) => {
      const inside = literal(text).slice(1, -1);
      expect(unescaped(inside)).toBe(text);
      expect(inside).not.toMatch(/['"`;${}*]|--|[^ -~]|\\(?!u[\da-f]{4})/);
    }),
    { seed: 1 },
  );
});

test('a value that looks like a slot is not filled in turn', () => {
  expect(unescaped(sql('job/event', { line: '{{stored}} $&' }).text)).toBe("SELECT '{{stored}} $&';");
});

test('a slot without a value, an odd identifier and a number that is none are errors', () => {
  expect(() => sql('job/event')).toThrow('needs a value for line');
  expect(() => identifier('a; b')).toThrow('not an SQL identifier');
  expect(() => literal(NaN)).toThrow('not a number');
});

test('a fraction is a double, not a decimal', () => {
  expect([0.85, 1e-7, 3].map(literal)).toEqual(['0.85D', '1e-7D', '3']);
});

test.each([1, 2, 10, 11, 99, 100, 257])(
  '%i iterations are that many, each reading what the last one wrote',
  (iterations) => {
    const { text } = joinSql(ranking({ ...DEFAULT_SETTINGS, iterations }, { kinds: [], top: 1 }, {}));
    expect(text.match(/FROM shares LEFT JOIN/g)).toHaveLength(iterations);
    const written = [...text.matchAll(/INSERT OVERWRITE (\w+)/g)].map(([, table]) => table);
    const read = [...text.matchAll(/LEFT JOIN (inflow_\d)/g)].map(([, table]) => table);
    expect(read).toEqual(['inflow_0', ...written]);
  },
);
