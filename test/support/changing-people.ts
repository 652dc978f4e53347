/** Two releases of a bibliography, between which people's keys change in every way, and what a user adds to the first. */

/** A person is written `Name`, `Name#pid` or `Name#pid#n`, where n makes an ORCID iD. Each writes a paper with Hub. */
export function release(people: readonly string[], ...records: string[]): string {
  const author = (person: string): string => {
    const [name, pid, n] = person.split('#');
    return `<author${pid ? ` pid="${pid}"` : ''}${n ? ` orcid="0000-0001-0000-000${n}"` : ''}>${name}</author>`;
  };
  const papers = people.map(
    (person, at) =>
      `<article key="j/${at}">${author(person)}${author('Hub')}<title>T</title><year>2020</year><journal>V</journal></article>`,
  );
  return `<dblp>${[...papers, ...records].join('\n')}</dblp>`;
}

export function record(pid: string, ...names: string[]): string {
  return `<www key="homepages/${pid}">${names.map((name) => `<author>${name}</author>`).join('')}</www>`;
}

export function page(pid: string, name: string): string {
  return record(pid, name).replace('<www', '<www publtype="disambiguation"');
}

export const BEFORE: string = release([
  ...['Gains', 'Loses#l/1', 'Changes#c/1', 'Renamed', 'Numbered##1'],
  ...['Absorbed#m/1', 'Absorbs#m/2', 'Half A', 'Half B'],
  ...['Split', 'Split', 'Pooled', 'Stays Pooled#p/2', 'Other Id#o/1#2', 'Same Key##4'],
  ...['Namesake#n/1', 'Namesake#n/2', 'Drops Out#d/1', 'Takes Name#d/2', 'Leaves'],
]);

export const AFTER: string = release(
  [
    ...['Gains#g/1', 'Loses', 'Changes#c/2', 'Renamed', 'Numbered 0001#u/1#1'],
    ...['Absorbed', 'Absorbs#m/2', 'Half A', 'Half B'],
    ...['Split 0001#s/1', 'Split 0002#s/2', 'Pooled', 'Pooled 0001#p/1-1', 'Stays Pooled#p/2', 'Stays Pooled 0001#p/3'],
    ...['Other Id#o/2#3', 'Same Key##5', 'Namesake#n/2', 'Namesake#n/2', 'Takes Name#d/2'],
  ],
  ...[record('r/1', 'New Name', 'Renamed'), record('m/2', 'Absorbs', 'Absorbed'), record('h/1', 'Half A', 'Half B')],
  ...[page('p/1', 'Pooled'), page('p/2', 'Stays Pooled'), record('d/2', 'Takes Name', 'Drops Out')],
);

const node = (key: string): string => `(:Author {key: '${key}'})`;

export const ADDITIONS: readonly string[] = [
  "MATCH (a:Author) WHERE NOT a.key IN ['Hub', 'n/2', 'd/2'] SET a.was = a.key",
  "MATCH (a {key: 'Gains'}) SET a:Staff:`Odd `` label`, a += {`a b`: 1, `__proto__`: date('2020-02-29'), big: 9007199254740993}",
  "MATCH (a:Author) WHERE a.key IN ['m/1', 'm/2'] SET a.same = 1 WITH a WHERE a.key = 'm/1' SET a:Staff, a.room = 4",
  `MATCH (a {key: 'Gains'}), (b {key: 'l/1'}), (hub {key: 'Hub'})
   CREATE (a)-[:ADVISES {since: 1}]->(b), (a)-[:\`KNOWS WELL\`]->(a), (hub)-[:ADVISES]->(a), (b)-[:LEADS]->(:Lab {key: 'lab'})`,
  `MATCH ${node('Gains')}-[r:COLLABORATES|PUBLISHED_AT]-() SET r.note = type(r)`,
  `MATCH ${node('m/1')}-[r:COLLABORATES]-(), ${node('m/2')}-[s:COLLABORATES]-() SET r.note = 1, r.more = 3, s.note = 2`,
  `MATCH ${node('Leaves')}-[r:PUBLISHED_AT]->() SET r.note = 'gone'`,
];
