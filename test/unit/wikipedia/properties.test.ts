import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { WikiGraphBuilder } from '../../../src/sources/wikipedia/graph-builder.js';
import { History } from '../../../src/sources/wikipedia/history.js';
import { LineStore } from '../../../src/sources/wikipedia/line-store.js';
import { linkArticles } from '../../../src/sources/wikipedia/link-articles.js';
import { DumpScanner } from '../../../src/sources/wikipedia/mediawiki/dump-scanner.js';
import { SnapScanner } from '../../../src/sources/wikipedia/snap/snap-scanner.js';
import { plainGraph } from '../../support/plain-graph.js';
import { day, dump, pageOf, reader, record, revision } from './fixtures.js';

const { files, readPaths } = reader();
const seeded = { seed: 20_060_113, numRuns: 120 };

const title = fc.constantFrom('Ash', 'Elm', 'Öl_&_"Salz"', '木', 'Tree_🌳', 'MAIN', 'REVISION');
const edit = fc.record({ title, links: fc.array(title), id: fc.nat(60), day: fc.integer({ min: 2, max: 5 }) });
const edits = fc
  .uniqueArray(edit, { selector: (one) => one.id, maxLength: 25, size: 'max' })
  .map((list) => [...list, { title: 'Ash', links: ['Oldest'], id: 61, day: 1 }]);
const options = fc.record({
  asOf: fc.option(fc.integer({ min: 1, max: 5 }).map(day), { nil: undefined }),
  latestBy: fc.constantFrom('timestamp', 'id'),
  existingOnly: fc.boolean(),
});

const asSnap = (list) => list.map((one) => record(one.title, one.links, one.id, day(one.day))).join('');
const wikitext = (links: string[]) => links.map((link) => `[[${link}]]`).join('\n');
const asDump = (list) =>
  dump(list.map((one) => pageOf(one.title, revision(wikitext(one.links), one.id, day(one.day)))));

/** The rules again, by sorting. */
function latest(list, { asOf = day(31), latestBy }): Map<string, string[]> {
  const sorted = list
    .filter((one) => day(one.day) <= asOf)
    .sort((a, b) => (latestBy === 'id' ? 0 : a.day - b.day) || a.id - b.id);
  return new Map(sorted.map((one) => [one.title, one.links]));
}

function expected(list, settings) {
  const pages = latest(list, settings);
  const pairs = [...pages].flatMap(([from, links]) =>
    [...new Set(links)]
      .filter((to) => to !== from && (!settings.existingOnly || pages.has(to)))
      .map((to) => [from, to]),
  );
  const count = (end: number, title: string) => pairs.filter((pair) => pair[end] === title).length;
  return {
    articles: Object.fromEntries(
      [...pages.keys(), ...pairs.flat()].map((title) => [
        title,
        { title, outLinks: count(0, title), inLinks: count(1, title) },
      ]),
    ),
    links: Object.fromEntries(pairs.map((pair) => [pair.join(' | '), {}])),
  };
}

it('order, files, format, line ends, encoding and compression never change the graph', async () => {
  const layout = fc.record({
    write: fc.constantFrom(asSnap, asDump),
    lineEnd: fc.constantFrom('\n', '\r\n'),
    encode: fc.constantFrom(
      (text: string) => Buffer.from(text),
      (text: string) => Buffer.from(`\ufeff${text}`),
      (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    ),
    gzip: fc.boolean(),
  });
  const shuffled = edits.chain((list) => fc.shuffledSubarray(list, { minLength: list.length }));
  const property = fc.asyncProperty(
    shuffled,
    options,
    fc.array(layout, { minLength: 1, maxLength: 3 }),
    async (list, settings, layouts) => {
      const paths = layouts.slice(0, list.length).map(({ write, lineEnd, encode, gzip }, part, all) => {
        const bytes = encode(write(list.filter((_, at) => at % all.length === part)).replaceAll('\n', lineEnd));
        return files.write(`part-${part}`, gzip ? gzipSync(bytes) : bytes);
      });
      const { plain, revisions } = await readPaths(paths, settings);
      expect(plain).toEqual(expected(list, settings));
      expect(revisions).toBe(list.length);
    },
  );
  await fc.assert(property, seeded);
});

it.each([
  ['a SNAP history', SnapScanner, asSnap],
  ['a MediaWiki dump', DumpScanner, asDump],
])('chunk borders never change the graph of %s', async (_, Scanner, write) => {
  const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });
  const property = fc.asyncProperty(edits, options, sizes, async (list, settings, lengths) => {
    const history = new History(settings);
    const scanner = new Scanner(history, (line, what) => expect.fail(`line ${line}: ${what}`));
    const bytes = Buffer.from(write(list).replaceAll('\n', '\r\n'));
    for (let at = 0, turn = 0; at < bytes.length; turn++) {
      scanner.write(bytes.subarray(at, (at += lengths[turn % lengths.length])));
    }
    scanner.end();
    expect(plainGraph(await linkArticles(history, settings, silent))).toEqual(expected(list, settings));
  });
  await fc.assert(property, seeded);
});

it('the builder makes the same graph from titles and their targets', async () => {
  const property = fc.asyncProperty(edits, options, async (list, settings) => {
    const builder = new WikiGraphBuilder();
    for (const [title, links] of latest(list, settings)) builder.addArticle(title, links);
    expect(plainGraph(await builder.build(settings))).toEqual(expected(list, settings));
  });
  await fc.assert(property, seeded);
});

it('the line store returns the last line of each page, and holds little more than those', () => {
  const slab = 64;
  const writes = fc.array(fc.tuple(fc.nat(12), fc.string({ maxLength: 90, size: 'max' })), {
    maxLength: 400,
    size: 'max',
  });
  const property = fc.property(writes, (list) => {
    const store = new LineStore(slab);
    for (const [page, line] of list) store.set(page, Buffer.from(`..${line}.`), 2, 2 + line.length);
    const wanted = new Map([...new Map(list)].filter(([, line]) => line !== ''));
    // Lines this close to the slab's size can leave its end unused, so each may cost a slab of its own.
    expect(store.size).toBeLessThanOrEqual((wanted.size + 1) * 90);
    const found = new Map();
    Array.from(store.drain((page, bytes, start, end) => found.set(page, bytes.toString('utf8', start, end))));
    expect(found).toEqual(wanted);
  });
  fc.assert(property, seeded);
});

it('the line store does not grow with the revisions, even if a few lines are never replaced', () => {
  const [store, line] = [new LineStore(4096), Buffer.alloc(100)];
  for (let turn = 0; turn < 100_000; turn++)
    store.set(turn % 100 === 0 ? 500 + turn / 100 : (turn * 7) % 500, line, 0, 100);
  expect(store.size).toBeLessThan(1.4 * 1500 * 100 + 4096);
});
