import { beforeAll, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { directoryOf } from '../../../src/names/listed-directory.js';
import { matchRoster } from '../../../src/names/match-roster.js';
import { parseRoster } from '../../../src/names/read-roster.js';
import { NameError } from '../../../src/names/find-node.js';
import { nodesNamed } from '../../../src/store/lookup/find-node.js';
import { matchStoredRoster } from '../../../src/store/lookup/stored-directory.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { indexKeysAndNames } from '../../../src/store/indexes.js';
import { WIKIPEDIA_NETWORK } from '../../../src/sources/wikipedia/network.js';
import { recorder } from '../../support/recorder.js';
import { useServer } from '../../support/server.js';

const { connection, query } = useServer('uri');

const PEOPLE = [
  ['Zoë Müller', 'Zoë K. Müller', 'Zoë Quillstead'],
  ['Ann Lee'],
  ['Ann Lee 0001'],
  ['Bo Oak 0001'],
  ['Bo Oak 0002'],
  ['Cy Elm'],
  ['Cy Elm 0001'],
  ['Émile Weiß'],
  ['Łucja Ørnstig 0003'],
  ['René Fir'],
  ['Renè Fir'],
  ['Yew, Ed'],
  ['İpek O’Ré'],
  ['Γιώργος Φανταστικός'],
  ['Li'],
  ['Ah-Mei T. Juniper'],
  ["Kit O'Larch 0002", 'Kit Soerensen'],
  ['Person 7'],
].map(([name, ...aliases], at) => ({
  key: `1/${at}`,
  name,
  aliases,
  papers: at + 1,
  disambiguation: name === 'Cy Elm',
  orcid: [0, 4, 9, 10].includes(at) ? `0000-0001-0000-000${Math.min(at, 9)}` : undefined,
}));

beforeAll(async () => {
  await indexKeysAndNames(await connection.database(), DBLP, silent);
  await query(
    `UNWIND $people AS p CREATE (a:Author {key: p.key, name: p.name, aliases: p.aliases, orcid: p.orcid, papers: toInteger(p.papers)})
     WITH a, p WHERE p.disambiguation SET a:Disambiguation`,
    { people: PEOPLE },
  );
  await query(
    `CREATE (:Author:Departed {dblpDigest: 0, key: '9/9', name: 'Gil Gone', aliases: ['G. Gone']}), (:Author {name: 'Ann Lee'}),
       (:Venue {key: 'conf/x', name: 'TUPLECON', papers: 9}), (:Venue {key: 'conf/y', name: 'TUPLECON Workshops', papers: 2}),
       (:WikiPage {title: 'Game_theory', inLinks: 4}), (:WikiPage {title: 'Set_theory', inLinks: 1})`,
  );
});

const LINES = [
  ...['Ann Lee', '1/3 = Bo', 'Bo Oak 0002 = Bo', 'Zoë Quillstead', 'Muller, Zoe K.', 'Bo Oak', 'Cy Elm', 'cy elm'],
  ...['emile weiss', 'Lucja Ornstig 0003', 'Lucja Ornstig', 'Rene Fir', 'Ed Yew', "ipek o're", 'ΓΙΩΡΓΟΣ ΦΑΝΤΑΣΤΙΚΟΣ'],
  ...['li', 'Zoe Mueller', 'Zoë Müllex', 'Gil Gone', 'G. Gone', '9/9', "' OR true //"],
  ...['Dr. JUNIPER Ah Mei T', 'kit olarch 0002', 'Kit Sørensen', 'person 7', 'Prof. Lee, Ann (Chair)', '1/5'],
  ...['0000-0001-0000-0004', 'Bo Oak 0000-0001-0000-0004', 'Ann Lee 0000-0001-0000-0000', '0000-0001-0000-0009'],
  ...['René Fir 0000-0001-0000-0009', '1/1 0000-0001-0000-0004', 'https://dblp.org/pers/hd/q/Quillstead:Zo=euml='],
];

test.each([...LINES.map((line) => [line]), LINES].map((lines) => [lines.join('\n')]))(
  'the stored graph matches %j as a load does',
  async (lines) => {
    const roster = parseRoster(`1/2\n${lines}`, 'staff.txt');
    const [loading, storing] = [recorder(), recorder()];
    const { members, outcomes } = matchRoster(roster, directoryOf(PEOPLE), loading);
    const stored = await matchStoredRoster(await connection.database(), roster, storing);
    expect(stored.members).toEqual(
      members.map(({ people, ...member }) => ({ ...member, keys: people.map((at) => PEOPLE[at].key) })),
    );
    expect(stored.outcomes).toEqual(outcomes);
    expect(storing.warnings).toEqual(loading.warnings);
  },
);

test('a roster too long for the search by endings finds the same people', async () => {
  const strangers = Array.from(
    { length: 400 },
    (_, at) => `Nobody ${'abcdefghijklmnopqrst'[at % 20]}${'x'.repeat(at / 20)}`,
  );
  const roster = parseRoster([...LINES, ...strangers].join('\n'), 'staff.txt');
  const stored = await matchStoredRoster(await connection.database(), roster, silent);
  const verdicts = ({ outcomes }) => outcomes.map(({ outcome, person, notes }) => [outcome, person, notes]);
  expect(verdicts(stored)).toEqual(verdicts(matchRoster(roster, directoryOf(PEOPLE), silent)));
});

test.each([
  [DBLP_NETWORK.subjects, 'Ann Lee', ['1/1'], []],
  [DBLP_NETWORK.subjects, 'https://dblp.org/pid/1/0.html', ['1/0'], []],
  [DBLP_NETWORK.subjects, 'Zoë Quillstead', ['1/0'], []],
  [DBLP_NETWORK.subjects, 'Cy Elm', ['1/5'], ['1/6']],
  [DBLP_NETWORK.subjects, 'bo oak', [], ['1/4', '1/3']],
  [DBLP_NETWORK.subjects, 'Muller', [], ['1/0']],
  [DBLP_NETWORK.subjects, 'Gil Gone', [], []],
  [DBLP_NETWORK.venues, 'TUPLECON', ['conf/x'], []],
  [DBLP_NETWORK.venues, 'conf/y', ['conf/y'], []],
  [DBLP_NETWORK.venues, 'tuplecon', [], ['conf/x', 'conf/y']],
  [DBLP_NETWORK.venues, 'TUPELCON', [], ['conf/x']],
  [WIKIPEDIA_NETWORK.subjects, 'game theory', ['Game_theory'], []],
  [WIKIPEDIA_NETWORK.subjects, 'Game Teory', [], ['Game_theory']],
])('a look-up of $1 finds exactly $2 and nearly $3', async (kind, text, exact, near) => {
  const found = await nodesNamed(await connection.database(), [kind], text).catch((error) => {
    if (error instanceof NameError) return { exact: [], near: error.candidates };
    throw error;
  });
  expect([found.exact, found.near].map((people) => people.map(({ key }) => key))).toEqual([exact, near]);
});
