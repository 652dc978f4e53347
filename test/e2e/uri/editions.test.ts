import { beforeEach, expect, test } from 'vitest';
import { load, rank, report } from '../../../src/index.js';
import { rewritingProxy } from '../../support/bolt-proxy.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { nearly } from '../../support/nearly.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const { dblp, query, wipe, settings, uri } = useServer('uri');
const files = scratch();
const papers = generatePapers(5);
const first = files.write('first.xml', toXml(papers));
const second = files.write(
  'second.xml',
  toXml([
    ...papers.slice(40).map((paper, at) => (at % 5 === 0 ? { ...paper, year: 1999 } : paper)),
    { key: 'new', authors: ['Person 1', 'Newcomer'], venue: 'New venue', year: 2020 },
  ]),
);

beforeEach(wipe);

test('ids near 2^60, as Enterprise and Aura give them, do not stop an update', async ({ onTestFinished }) => {
  await load([second], { connection: settings });
  const expected = await dumpGraph(query);
  await wipe();

  let rewritten = 0;
  const proxy = await rewritingProxy(uri, {
    query: (text) =>
      text.replace(/\b(id|elementId)\((\w+)\)/g, (_, kind, name) => {
        rewritten++;
        const id = `(toInteger(split(elementId(${name}), ':')[2]) + ${2n ** 60n})`;
        return kind === 'id' ? id : `('5:block:' + toString(${id}))`;
      }),
  });
  onTestFinished(proxy.close);
  const connection = { ...settings, uri: proxy.uri };
  await load([first], { connection });
  const { changes } = await load([second], { connection, replace: true });
  expect(Math.min(rewritten, changes.added, changes.changed, changes.removed)).toBeGreaterThan(0);
  expect(await dumpGraph(query)).toEqual(expected);
});

test('a server from before the scope clause gets none, and gives the same results', async ({ onTestFinished }) => {
  const sent: string[] = [];
  const proxy = await rewritingProxy(uri, { version: '5.20', query: (text) => (sent.push(text), text) });
  onTestFinished(proxy.close);
  const resultsAt = async (address: string) => {
    const connection = { ...settings, uri: address };
    await load([first], { connection });
    await rank({ connection, from: 2003, iterations: 3 });
    const { authors, venues } = await report({ connection });
    const { sources } = await dblp.json(['explain', 'Person 1'], { env: { NEO4J_URI: address } });
    return [...authors, ...venues, ...sources.largest].map(({ name, score }) => [name, score]);
  };
  const older = await resultsAt(proxy.uri);
  expect(sent.filter((text) => /CALL \(|CYPHER 5/.test(text))).toEqual([]);
  expect(sent.some((text) => text.includes('CALL { WITH'))).toBe(true);
  expect(older).toEqual(nearly(await resultsAt(uri)));
});

test.each([
  ['has no such function', 'RETURN gds.absent()'],
  ['has only serverless analytics', "CALL db.awaitIndex('Aura Graph Analytics is versionless.')"],
])('Aura that %s gets advice for Aura', async (_, failing) => {
  const proxy = await rewritingProxy(uri, {
    query: (text) => (text.includes('gds.version()') ? failing : text.replace('versions[0]', "'5.27-aura'")),
  });
  await expect(
    load([first], { connection: { ...settings, uri: proxy.uri } }).finally(proxy.close),
  ).rejects.toMatchObject({
    exitCode: 4,
    message: expect.stringContaining('Use an AuraDS instance'),
  });
});
