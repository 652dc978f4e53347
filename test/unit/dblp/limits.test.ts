import { expect, it } from 'vitest';
import { LIMITS } from '../../../src/sources/dblp/limits.js';
import { dump, paper, reading, refusal } from './reading.js';

const { read } = reading();
const after = (record: string) => dump(paper('fine', ['Ann']), record);
const titled = (title: string) => after(paper('big', ['Bo']).replace('<title>', `<title>${title}`));

it('a name may be as long as the limit, and no longer', async () => {
  const name = 'x'.repeat(LIMITS.nameBytes);
  expect((await read(after(paper('big', [name])))).names).toContain(name);
  await expect(read(after(paper('big', [`${name}x`])))).rejects.toMatchObject(
    refusal(/line 5: in the record big.*4,000 bytes/),
  );
});

it('elements may be nested as deep as the limit, and no deeper', async () => {
  const nested = (depth: number) => titled('<i>'.repeat(depth - 3) + '</i>'.repeat(depth - 3));
  expect((await read(nested(LIMITS.depth))).summary.publications).toBe(2);
  await expect(read(nested(LIMITS.depth + 1))).rejects.toMatchObject(refusal(/line 5: in the record big.*200 deep/));
});

it('broken records do not add up to deep nesting', async () => {
  const unclosed = Array.from({ length: 2 * LIMITS.depth }, (_, key) => `<article key="${key}"><author>Bo`);
  const { names, warnings } = await read(dump(...unclosed, paper('fine', ['Ann'])), { partial: true });
  expect(names).toEqual(['Ann']);
  expect(warnings).toEqual([expect.stringContaining('without 400 broken ones')]);
});

it('an endless record is refused, also when entities make it so', async () => {
  await expect(read(titled('x'.repeat(LIMITS.recordCharacters)))).rejects.toMatchObject(
    refusal(/record big.*16,000,000/),
  );
  const swollen = titled('<i>&x;</i>'.repeat(5000)).replace('SYSTEM "dblp.dtd"', `[<!ENTITY x "${'x'.repeat(4000)}">]`);
  await expect(read(swollen)).rejects.toMatchObject(refusal(/record big.*16,000,000/));
});

it('a team over the limit is refused, unless `maxAuthors` leaves it out', async () => {
  const crowd = after(
    paper(
      'big',
      Array.from({ length: LIMITS.team + 1 }, (_, i) => `Person ${i}`),
    ),
  );
  await expect(read(crowd)).rejects.toMatchObject(refusal(/line 5: the record big lists 5,001 people.*--max-authors/));
  await expect(read(crowd, { maxAuthors: 6000 })).rejects.toMatchObject(refusal(/--max-authors/));
  expect((await read(crowd, { maxAuthors: 5000 })).summary.skipped.tooManyAuthors).toBe(1);
});
