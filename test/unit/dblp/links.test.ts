import fc from 'fast-check';
import { expect, it } from 'vitest';
import { countsOf, keysOf, valueAt, type Graph } from '../../../src/graph/graph.js';
import { hashBytes } from '../../../src/graph/text-hash.js';
import { dump, paper, reading } from './reading.js';

const { read } = reading();

const PAPERS = fc.array(
  fc.record({
    people: fc.uniqueArray(
      fc.nat(14).map((i) => `P${i}`),
      { minLength: 1, maxLength: 7 },
    ),
    venue: fc.constantFrom('A', 'B', 'C'),
    year: fc.integer({ min: 1999, max: 2002 }),
  }),
  { minLength: 1, maxLength: 40, size: 'max' },
);

const dumpOf = (papers) =>
  dump(...papers.map(({ people, venue, year }, key) => paper(`${key}`, people, { venue, year })));

it('links and their counts are those of a plain tally', async () => {
  await fc.assert(
    fc.asyncProperty(PAPERS, async (papers) => {
      const collaborations = {};
      const publishedAt = {};
      const ordered = papers.toSorted((a, b) => a.year - b.year || a.people.length - b.people.length);
      for (const { people, venue, year } of ordered) {
        for (const a of people) {
          const place = (publishedAt[`${a} | ${venue}`] ??= { papers: 0, years: [] });
          place.papers = place.years.push(year);
          for (const b of people.filter((other) => a < other)) {
            const link = (collaborations[`${a} | ${b}`] ??= { papers: 0, fractional: 0, years: [], teams: [] });
            link.papers = link.years.push(year);
            link.teams.push(people.length);
            link.fractional += 1 / (people.length - 1);
          }
        }
      }
      const { plain, graph } = await read(dumpOf(papers));
      expect(plain.collaborations).toEqual(collaborations);
      expect(plain.publishedAt).toEqual(publishedAt);
      const degree = (links, key) => Object.keys(links).filter((ends) => ends.split(' | ').includes(key)).length;
      for (const [key, { coauthors, venues }] of Object.entries(plain.authors))
        expect([coauthors, venues]).toEqual([degree(collaborations, key), degree(publishedAt, key)]);
      for (const [key, { authors }] of Object.entries(plain.venues)) expect(authors).toBe(degree(publishedAt, key));
      for (const [kind, count] of Object.entries(countsOf(graph))) expect(count).toBe(Object.keys(plain[kind]).length);
    }),
    { seed: 1, numRuns: 60 },
  );
});

function arrows({ nodes: [authors], links: [collaborations] }: Graph) {
  const key = (author: number) => valueAt(keysOf(authors), author);
  return Array.from({ length: authors.size }, (_, source) => {
    const { count, targets } = collaborations.from(source);
    return Array.from(targets.subarray(0, count), (target) => `${key(source)} > ${key(target)}`);
  })
    .flat()
    .sort();
}

function namesWithOneHash() {
  const seen = new Map<number, string>();
  for (let i = 0; ; i++) {
    const name = `P${Math.imul(i, 0x9e3779b1)}`;
    const hash = hashBytes(Buffer.from(name), 0, name.length);
    if (seen.has(hash)) return [seen.get(hash)!, name];
    seen.set(hash, name);
  }
}

it('which end a link starts at does not depend on the order of the input', async () => {
  const people = ['Ann', 'Bo', 'Cy', 'Di', ...namesWithOneHash()];
  const forwards = arrows((await read(dump(paper('a', people)))).graph);
  expect(forwards).toHaveLength(15);
  expect(arrows((await read(dump(paper('a', people.toReversed())))).graph)).toEqual(forwards);
});

it('links start at the ends that stores of 1.0.0 have', async () => {
  expect(arrows((await read(dump(paper('a', ['Ann', 'Bo', 'Cy', 'Zoë Müller'])))).graph)).toEqual([
    'Bo > Ann',
    'Bo > Cy',
    'Cy > Ann',
    'Zoë Müller > Ann',
    'Zoë Müller > Bo',
    'Zoë Müller > Cy',
  ]);
});

it('a very prolific pair keeps all its papers', async () => {
  const { plain } = await read(dump(...Array.from({ length: 25_000 }, (_, key) => paper(`${key}`, ['Ann', 'Bo']))));
  expect(plain.collaborations['Ann | Bo']).toMatchObject({ papers: 25_000, fractional: 25_000 });
  expect(plain.publishedAt['Bo | J'].years).toHaveLength(25_000);
});
