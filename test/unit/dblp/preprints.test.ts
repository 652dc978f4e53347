import { describe, expect, it } from 'vitest';
import { dump, homepage, paper, reading } from './reading.js';

const { read, write } = reading();

const titled = (key: string, title: string, names = ['Ann'], more = {}) =>
  paper(key, names, more).replace('<title>T</title>', () => `<title>${title}</title>`);
const preprint = (title: string, names = ['Ann'], key = 'journals/corr/p', publtype = 'informal') =>
  titled(key, title, names, { venue: 'CoRR', year: '2015', attributes: ` publtype="${publtype}"` });
const published = (title: string, names = ['Ann'], more = {}) => titled('journals/j/a', title, names, more);
const marked = (publtype: string) => published('T', ['Ann'], { attributes: ` publtype="${publtype}"` });
const ofType = (tag: string) => published('T').replaceAll('article', tag);

describe.each([
  ['the scanner', false],
  ['sax', true],
])('read by %s, a preprint', (_, saxOnly) => {
  const twinsIn = async (records: string[], options = {}) =>
    (await read(dump(...records), { mergePreprints: true, saxOnly, threads: 0, ...options })).summary.skipped
      .preprintTwins;

  it.each([
    ['before its twin', [preprint('T'), published('T')]],
    ['after it', [published('T'), preprint('T')]],
    ['in other case and punctuation', [preprint('K-Means, again'), published('<i>k</i>means Again.')]],
    ['with other accents', [preprint('G&ouml;del 2'), published('Godel 2')]],
    ['with a long title', [preprint('ab '.repeat(900)), published('Ab'.repeat(900))]],
    ['with one person in common', [preprint('T', ['Bo', 'Ann']), published('T', ['Ann', 'Cy'])]],
    ['under an alias', [preprint('T', ['A. Lee']), published('T'), homepage('1/1', ['Ann', 'A. Lee'])]],
    ['beside a conference paper', [preprint('T'), ofType('inproceedings')]],
    ['beside a chapter', [preprint('T'), ofType('incollection')]],
    ['that is withdrawn', [preprint('T', ['Ann'], 'journals/corr/p', 'informal withdrawn'), published('T')]],
  ])('is merged %s', async (_, records) => expect(await twinsIn(records)).toBe(1));

  it.each([
    ['with another title', [preprint('Part 1'), published('Part 2')]],
    ['with other people', [preprint('T', ['Bo']), published('T')]],
    ['whose people wrote the other title', [preprint('T'), published('T', ['Bo']), titled('b', 'U')]],
    ['with no letters in its title', [preprint('?'), published('?')]],
    ['beside another preprint', [preprint('T'), preprint('T', ['Ann'], 'journals/corr/q')]],
    ['beside an informal paper', [preprint('T'), marked('informal')]],
    ['beside a withdrawn paper', [preprint('T'), marked('withdrawn')]],
    ['beside a thesis', [preprint('T'), ofType('phdthesis')]],
    ['of another archive', [preprint('T', ['Ann'], 'journals/iacr/p'), published('T')]],
    ['that is not informal', [preprint('T', ['Ann'], 'journals/corr/p', 'withdrawn'), published('T')]],
  ])('stays %s', async (_, records) => expect(await twinsIn(records)).toBe(0));

  it('stays if the load leaves its twin out', async () => {
    const records = [preprint('T'), published('T', ['Ann', 'Bo'])];
    expect(await twinsIn(records, { maxAuthors: 1 })).toBe(0);
    expect(await twinsIn(records, { venues: write('corr.txt', 'journals/corr\n') })).toBe(0);
  });
});

const KEPT = [
  titled('journals/j/a', 'Graph one', ['Ann', 'Bo']),
  titled('journals/j/b', 'Tree', ['Bo', 'Cy']),
  preprint('Graph two', ['Ann', 'Cy'], 'journals/corr/lone'),
];
const TWINS = [preprint('Graph one', ['Ann', 'Cy', 'Di']), preprint('Graph One', ['Bo'], 'journals/corr/again')];

it.each([
  {},
  { publications: true },
  { topic: ['graph'] },
  { venues: write('venues.txt', 'journals/corr\njournals/j\n') },
  { roster: write('roster.txt', 'Ann\nCy\n') },
])('the graph is that of the input without the twins, with %j', async (options) => {
  const merged = await read(dump(TWINS[0], ...KEPT, TWINS[1]), { ...options, mergePreprints: true });
  const { plain, summary } = await read(dump(...KEPT), options);
  expect(merged.plain).toEqual(plain);
  expect(merged.summary.publications).toBe(summary.publications);
  expect(merged.summary.skipped).toEqual({ ...summary.skipped, preprintTwins: 2 });
  expect(summary.skipped).not.toHaveProperty('preprintTwins');
});

it('warns that skipping all preprints leaves none to merge', async () => {
  const { warnings } = await read(dump(...KEPT), { mergePreprints: true, skipInformal: true });
  expect(warnings).toEqual([expect.stringContaining('--no-skip-informal')]);
});
