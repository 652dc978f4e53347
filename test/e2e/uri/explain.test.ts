import { beforeAll, describe, expect, test } from 'vitest';
import { explain, load, rank } from '../../../src/index.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, dblp } = useServer('uri');
const files = scratch();
const papers = [
  ...generatePapers(3, { papers: 60, people: 25, venues: 4 }),
  { key: 'a/1', authors: ['Zoë Müller', 'Twin'], venue: 'Twin', year: 1990 },
  { key: 'a/2', authors: ['Zoë Müller', 'Ann Lee', 'Ann Lee 0001'], venue: 'Twin', year: 1994 },
];
const records = [
  personRecord('12/3456', ['Zoë Müller', 'Zoë Brandt']),
  personRecord('12/1', ['Ann Lee'], 'publtype="disambiguation"'),
];
const explained = async (name: string, request = {}) =>
  (await explain(name, { connection, top: Infinity, ...request })) as never;
const sum = (parts) => parts.reduce((total, { amount }) => total + amount, 0);

beforeAll(() => load([files.write('papers.xml', toXml(papers, ...records))], { connection }));

const apart = { 'Person 0': 'Zero', 'Person 1': 'One', 'Person 2': 'Two', 'Person 6': 'Six' };
const members = { ...apart, 'Person 3': 'One' };

test.each([
  {},
  { iterations: 2, damping: 0.6, venueLinks: 'both' },
  { weight: 'papers', from: 2004, to: 2016 },
  { weight: 'fractional', venueLinks: 'both', from: 2003, around: 'Person 0', iterations: 4 },
  { members, venueLinks: 'both' },
  { members: apart, weight: 'fractional', iterations: 3 },
])('under %j every part is that of a power iteration, and they add up', async ({ members, ...settings }) => {
  const lines = Object.entries(members ?? {}).map((pair) => `${pair.join(' = ')}\n`);
  await rank({ connection, ...settings, roster: members && files.write('roster.txt', lines.join('')) });
  const links = linksOf(papers.slice(0, -2), { ...settings, members });
  const scores = powerIteration(links, settings);
  const next = powerIteration(links, { ...settings, iterations: (settings.iterations ?? 100) + 1 });
  const flow = ([from, , weight]) =>
    ((settings.damping ?? 0.85) * scores.get(from) * weight) /
    links.filter((link) => link[0] === from).reduce((total, link) => total + link[2], 0);
  const amounts = ({ largest }) => Object.fromEntries(largest.map(({ name, amount }) => [name, amount]));
  const wanted = (own: number, name: string) =>
    Object.fromEntries(
      links.filter((link) => link[own] === name).map((link) => [link[1 - own], expect.closeTo(flow(link), 9)]),
    );

  for (const name of members ? ['Zero', 'One', 'Venue 0'] : ['Person 0', 'Person 1', 'Venue 0']) {
    const { score, base, sources, targets, remainder } = await explained(name);
    expect(amounts(sources)).toEqual(wanted(1, name));
    expect(amounts(targets)).toEqual(wanted(0, name));
    expect(remainder.amount).toBeCloseTo(scores.get(name) - next.get(name), 9);
    expect(sum([base, ...sources.largest, remainder])).toBeCloseTo(score, 9);

    const { sources: few } = await explained(name, { top: 1 });
    expect(few.largest[0].amount).toBe(sources.largest[0].amount);
    expect(few.others).toMatchObject({
      count: sources.largest.length - 1,
      amount: expect.closeTo(sum(sources.largest.slice(1)), 9),
    });
  }
});

describe('a name', () => {
  beforeAll(() => rank({ connection, to: 1999, iterations: 2 }));

  test.each(['Zoë Müller', 'Zoë Brandt', '12/3456'])('%s leads to the person and their record', async (name) => {
    expect(await explained(name)).toMatchObject({
      ...{ rank: 1, among: 3, name: 'Zoë Müller', aliases: ['Zoë Brandt'], papers: 2, coauthors: 3 },
      ...{ years: { first: 1990, last: 1994 }, url: 'https://dblp.org/pid/12/3456' },
    });
  });

  test('without its accents exits 2 with the candidates', async () => {
    const { code, stdout } = await dblp.run(['explain', 'Zoe', 'Muller', '--json']);
    expect(code).toBe(2);
    expect(JSON.parse(stdout).error.candidates).toEqual([{ kind: 'author', key: '12/3456', name: 'Zoë Müller' }]);
  });

  test('of an author and a venue needs the kind', async () => {
    await expect(explained('Twin')).rejects.toThrow(/could be Twin \(author.* or Twin \(venue/);
    expect(await explained('Twin', { kind: 'venues' })).toMatchObject({ kind: 'venue', authors: 4 });
  });

  test("outside the ranking's years is said to be so", async () => {
    await expect(explained('Person 0')).rejects.toThrow(/is in the graph, but .* papers up to 1999/);
  });

  test('with a number is no reason for a warning, but its namesakes are listed', async () => {
    const { stdout, stderr } = await dblp.ok(['explain', 'Ann Lee 0001']);
    expect(stdout).toMatch(/^Same name +Ann Lee \(12\/1, 1 paper, a disambiguation page\)$/m);
    expect(stderr).not.toContain('Warning');
  });

  test('of a disambiguation page is explained with a caution, its namesakes and the remainder', async () => {
    const { stdout } = await dblp.ok(['explain', 'Ann Lee']);
    expect(stdout).toMatch(/not listed; it would be 2 of 3 authors/);
    expect(stdout).toMatch(/pools the papers[^]*Ann\sLee\s0001/);
    expect(stdout).toMatch(/^Remainder \(too few iterations\) +-?0\.\d{4}/m);
  });
});

test("an article's score is explained by the articles that link to it", async () => {
  const pages = { Game_theory: '[[Chess]] [[Go]]', Chess: '[[Game theory]]', Poker: '[[Game theory]] [[Chess]]' };
  const dump = Object.entries(pages).map(
    ([title, text], id) =>
      `<page><title>${title}</title><ns>0</ns><id>${id + 1}</id><revision><id>${id + 1}</id>` +
      `<timestamp>2005-01-01T00:00:00Z</timestamp><text>${text}</text></revision></page>`,
  );
  await dblp.ok(['wiki', 'run', files.write('wiki.xml', `<mediawiki>${dump.join('\n')}</mediawiki>`)]);
  const { score, base, sources, targets } = await dblp.json(['wiki', 'explain', 'game theory']);
  expect(sources.largest.map(({ name, senderShare }) => [name, senderShare])).toEqual([
    ['Chess', expect.closeTo(0.85, 9)],
    ['Poker', expect.closeTo(0.425, 9)],
  ]);
  expect(sum([base, ...sources.largest])).toBeCloseTo(score, 6);
  expect(targets.largest.map(({ name }) => name)).toEqual(['Chess', 'Go']);
});

test("thousands of a venue's sources fit in the server's memory", async () => {
  const authors = Array.from({ length: 4000 }, (_, at) => `Author ${1000 + at}`);
  const solo = authors.map((name, at) => ({ key: `solo/${at}`, authors: [name], venue: 'Large', year: 2001 }));
  await load([files.write('large.xml', toXml(solo))], { connection, replace: true });
  await rank({ connection, iterations: 2 });
  const { sources } = await explain('Large', { connection, top: 3000 });
  expect(sources.largest.map(({ name }) => name)).toEqual(authors.slice(0, 3000));
  expect(sources.others.count).toBe(1000);
});
