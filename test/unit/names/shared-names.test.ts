import { expect, test } from 'vitest';
import { doubtAbout, sharersOf } from '../../../src/names/shared-names.js';

const person = (key: string, name: string, papers: number, more = {}) => ({
  ...{ key, name, papers, disambiguation: false, aliases: [] },
  ...more,
});
const stranger = person('27/1', 'Liu Yang', 1);
const professor = person('51/1-3', 'Yang Liu 0003', 400);
const page = person('51/1', 'Yang Liu', 900, { disambiguation: true });
const renamed = person('33/1', 'Lou Young', 2, { rosterNames: [{ name: 'Liu Yang', ranking: 'staff' }] });

test('people share a name by its words, and those who have it letter for letter come first', () => {
  const people = [
    professor,
    renamed,
    person('8/1', 'Li Yang', 9),
    person('9/1', 'Y. Liu', 5, { aliases: ['Yáng LIU'] }),
  ];
  expect(sharersOf('Liu Yang', people)).toMatchObject([
    { key: '33/1', rosterName: { ranking: 'staff' } },
    { key: '51/1-3' },
    { key: '9/1', alias: 'Yáng LIU' },
  ]);
});

test("the warning says who was taken, and offers a person's key before a disambiguation page's", () => {
  expect(doubtAbout('Liu Yang', stranger, [page, professor])).toMatch(
    /^"Liu Yang" is taken to mean Liu Yang \(27\/1, 1 paper\).* such as 51\/1-3\.$/,
  );
});

test("a pid or a namesake's number leaves no doubt, unless it is that of a disambiguation page", () => {
  expect(doubtAbout('27/1', stranger, [professor])).toBeUndefined();
  expect(doubtAbout('Yang Liu 0003', professor, [stranger])).toBeUndefined();
  expect(doubtAbout('51/1', page, [professor])).toMatch(/pools the papers of many people.*51\/1-3/);
});
