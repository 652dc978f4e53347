/** What a read records of its inputs, and which answers get a caveat from that. */
import { describe, expect, it } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { run } from '../../../src/index.js';
import { conflictCaveats, paperCaveats, rosterCaveats } from '../../../src/results/coverage/caveats.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { recorder } from '../../support/recorder.js';
import { dump, homepage, paper, reading } from './reading.js';

const { write } = reading();

const page = (pid: string, name: string, papers: string[], root = ` name="${name}" pid="${pid}"`) =>
  `<dblpperson${root}>${homepage(pid, [name])}${homepage('9/9', ['Namesake'])}<r>${papers.join('\n')}</r></dblpperson>\n`;
const JOINT = paper('a', ['Ann', 'Bo', 'Cy', 'Di']);
const [ANN, BO] = [page('1/1', 'Ann', [JOINT, paper('b', ['Ann'])]), page('2/2', 'Bo', [JOINT])];
const PAGES = [write('ann.xml', ANN), write('bo.xml', BO)];
const DUMP = write('dump.xml', dump(...['c', 'd', 'e', 'f'].map((key) => paper(key, ['Ann', 'Bo', 'Cy', 'Di']))));
const hit = { info: { authors: { author: 'Ann' }, venue: 'J', key: 'journals/j/1' } };
const SEARCH = write('hits.json', JSON.stringify({ result: { query: 'x', hits: { '@total': '1', hit: [hit] } } }));
const OWNERS = [
  { key: '1/1', name: 'Ann' },
  { key: '2/2', name: 'Bo' },
];

describe.each([
  ['the scanner', false],
  ['sax', true],
])('read by %s', (_, saxOnly) => {
  const coverage = async (paths: string[], options = {}) =>
    (await readDblp(paths, { saxOnly, threads: 0, ...options }, silent)).coverage;

  it('the kinds of input go by their number of publications', async () => {
    expect(await coverage([DUMP])).toEqual({ kinds: ['dump'], pages: [], partial: false });
    expect((await coverage([SEARCH, ...PAGES, DUMP])).kinds).toEqual(['dump', 'personPages', 'searchAnswers']);
  });

  it('each page has one owner, also among others in one file, and without a pid in its first tag', async () => {
    expect((await coverage(PAGES)).pages).toEqual(OWNERS);
    const both = write('both.xml', ANN + page('2/2', 'Bo', [JOINT], ' name="B&#111;"'));
    expect((await coverage([both])).pages).toEqual(OWNERS);
  });

  it.each([
    ['cut short', ANN.slice(0, -20)],
    ['broken', ANN.replace('</title><year>', '</titel><year>')],
  ])('a page that is %s is not counted', async (_, text) => {
    const found = await coverage([write('bad.xml', text), PAGES[1]], { partial: true });
    expect(found).toMatchObject({ pages: [OWNERS[1]], partial: true });
  });
});

describe('a run', () => {
  async function warnings(inputs: string[], options = {}) {
    const reporter = recorder();
    await run(inputs, { engine: 'memory', iterations: 1, threads: 0, reporter, ...options });
    return reporter.warnings.filter((warning) => /^(The data|The page|A part)/.test(warning));
  }

  it.each([
    ['a dump', [DUMP], {}],
    ['a narrowed dump', [DUMP], { roster: ['Ann', 'Cy'], maxAuthors: 5 }],
    ['the owners of pages', PAGES, { roster: ['Ann', 'Bo'] }],
  ])('of %s has no caveat', async (_, inputs, options) => expect(await warnings(inputs, options)).toEqual([]));

  it.each([
    ['everyone on pages', PAGES, {}, /only the person pages of Ann and Bo\..* far too high/],
    ['a roster', PAGES, { roster: ['Ann', 'Cy'] }, /only the person pages.* The page of Cy is missing/],
    ['an owner joined with another', PAGES, { roster: ['Ann = Two', 'Di = Two', 'Bo'] }, /page of Two is missing/],
    ['a search', [SEARCH], {}, /only the papers that a search of dblp found/],
    ['a dump with a page', [DUMP, PAGES[0]], {}, /mainly dblp's dump.* the person page of Ann\./],
    ['a cut dump', [write('cut.xml', dump(JOINT).slice(0, -5))], { partial: true }, /cut off or broken/],
  ])('of %s has one', async (_, inputs, options, says) => {
    expect(await warnings(inputs, options)).toEqual([expect.stringMatching(says)]);
  });
});

describe('on person pages', () => {
  const person = (name: string) => {
    const key = OWNERS.find((owner) => owner.name === name)?.key ?? name;
    return { key, name, keys: [key] };
  };
  const list = (...names: string[]) => ({
    members: names.map(person),
    outcomes: names.map((name) => ({ person: person(name) })),
  });
  const dataset = { options: {}, inputs: { coverage: { kinds: ['personPages'], pages: OWNERS } } };
  const named = (caveats) => caveats.map(({ fact }) => /The pages? of (.*) (?:is|are) missing/.exec(fact)?.[1]);

  it.each([
    [['Ann', 'Bo', 'Cy'], undefined, []],
    [['Ann', 'Cy', 'Di'], undefined, ['Cy and Di']],
    [['Cy'], ['Ann', 'Cy'], []],
    [['Cy'], ['Ann', 'Di'], ['Cy and Di']],
    [['Ann'], 'everyone', []],
    [['Ann', 'Cy'], 'everyone', ['Cy']],
  ])('the conflicts of %j against %j are in doubt for %j', (own, others = own, expected) => {
    const against = others === 'everyone' ? others : list(...others);
    expect(named(conflictCaveats(dataset, list(...own), against))).toEqual(expected);
  });

  it.each([
    ['Ann', undefined, []],
    ['Cy', undefined, ['Cy']],
    ['Cy', 'Ann', []],
    ['Ann', 'Cy', []],
    ['Cy', 'Di', ['Cy and Di']],
  ])('the papers of %s with %s are in doubt for %j', (name, other, expected) => {
    expect(named(paperCaveats(dataset, [person(name)], other && person(other)))).toEqual(expected);
  });

  it('a line that finds nobody proves nothing', () => {
    const { outcomes } = list('Ann');
    expect(rosterCaveats(dataset, outcomes)).toEqual([]);
    expect(rosterCaveats(dataset, [...outcomes, {}])[0].fact).toContain('although dblp knows');
  });

  it('a load with a roster misses no conflict among its own people', () => {
    const narrowed = { ...dataset, options: { roster: 'staff.txt' } };
    const owners = list('Ann', 'Bo');
    expect(conflictCaveats(narrowed, owners, owners)).toEqual([]);
    expect(conflictCaveats(narrowed, owners, { members: [], outcomes: [{}] })).toHaveLength(1);
  });
});
