/** Spark reads with SQL, and `load` with a scanner and sax. These tests hold the two equal, and need no Neo4j. */
import { expect, test } from 'vitest';
import { STANDARD_ENTITIES } from '../../src/input/entities.js';
import { countsOf } from '../../src/graph/graph.js';
import { dump, homepage, paper, reading } from '../unit/dblp/reading.js';
import { cliIn, sparkFlags } from './support/jobs.js';

const { write, path, readPaths } = reading();
const cli = cliIn(path('.'));
const ON_SPARK = ['--iterations', '1', ...sparkFlags('local[1]')];

const PEOPLE = dump(
  paper('p/1', ['Ann Lee', 'Ann B. Lee', 'Bo Wu', 'Many People']),
  paper('p/2', ['Ann B. Lee', '<editor>Ann Lee 0001</editor>', '<author pid="9/9">Pia Pid</author>']),
  paper('p/3', ['Pia Pid', `<author aux='a > b pid="7/7"' pid = '9/&#57;'>P. Pid</author>`, 'Twin', '<author/>']),
  paper('p/4', ['<author pid="2/2">Twin</author>', 'Not Alias', '<note><author>Not An Author</author></note>']),
  paper('p/5', ['Cy <i>de</i> <!-- x -->Ng<?pi ?>', 'Bo Wu'], { venue: '<![CDATA[R&amp;D <b>]]>' }),
  paper('p/1', ['Repeated Key']),
  homepage('1/1', ['Ann Lee', 'Ann B. Lee']),
  homepage('3/3', ['Twin']),
  homepage('4/4', ['Many People'], ' publtype="disambiguation"'),
  homepage('5/5', []),
  homepage('', ['Bo Wu']),
  '<www key="www/x"><author>Bo Wu</author><author>Not Alias</author></www>',
);

const PAGE = `<dblpperson name="Di Ho"><person key="homepages/6/6"><author pid="6/6">Di Ho</author></person>
  <r>${paper('d/1', ['<author pid="6/6">D. Ho</author>', 'Bo Wu'])}</r><r>${paper('d/2', ['Di Ho'])}</r>
  <coauthors><co><na pid="1/1">Ann Lee</na></co></coauthors></dblpperson>`;

const REFERENCES = [
  ...[...STANDARD_ENTITIES.keys()].map((name) => `&${name};`),
  ...'&#252; &#xFC; &#Xfc; &#000000252; u&#x308; &#x1D538; &#xFEFF; &#150; &#10; &#x2028; &#x3000;'.split(' '),
  ...'&#0; &#8; &#xD800; &#xFFFE; &#1114112; &#99999999999; &#; &UUML; &own; & &amp &amp;uuml;'.split(' '),
];
const ENTITIES = dump(...REFERENCES.map((text, at) => paper(`e/${at}`, [`${at} a${text}z &eacute;`, 'Bo Wu'])));

/** Each is a file's fault: a text of its second record, or of the file, and what takes its place. */
const FAULTS = {
  'mismatched tag': ['Ann</author>', 'Ann</autor>'],
  'unclosed field': ['Ann</author>', 'Ann'],
  'unopened field': ['<author>Ann', 'Ann'],
  'crossed tags': ['Ann</author>', '<i>Ann</author></i>'],
  'unclosed markup in a title': ['Ann</author>', 'Ann</author><title>On <i>k-means</title>'],
  'stray bracket': ['Ann', 'A <3 n'],
  'unquoted attribute': ['<author>Ann', '<author pid=1>Ann'],
  'attribute without value': ['<author>Ann', '<author pid>Ann'],
  'attributes without space': ['<author>Ann', '<author a="1"b="2">Ann'],
  'attribute in closing tag': ['Ann</author>', 'Ann</author a="1">'],
  'malformed comment': ['Ann', 'Ann<!-- a -- b -->'],
  'unclosed record': [/(Ann.*?)<\/article>/, '$1'],
  'stray closing tag': ['</dblp>', '</r></dblp>'],
  'broken tag between records': ['</dblp>', '<3</dblp>'],
  'mismatched root': ['</dblp>', '</dblpperson>'],
  'unclosed root': ['</dblp>', ''],
  'cut in a record': [/Ann.*/s, 'An'],
} as const;

function broken(name: keyof typeof FAULTS) {
  const papers = ['Before', 'Ann', 'After'].map((who, at) => paper(`${name}/${at}`, [`${who}`, `With ${name} ${at}`]));
  return dump(...papers).replace(FAULTS[name][0], FAULTS[name][1]);
}

test('person records, entities and broken files give the same people, counts and warnings', async () => {
  const whole = { people: PEOPLE, page: PAGE, entities: ENTITIES, root: `<data>${paper('r/1', ['Bo Wu'])}</data>` };
  for (const [name, text] of Object.entries(whole)) write(`input/${name}.xml`, text);
  for (const name of Object.keys(FAULTS)) write(`input/${name}.xml`, broken(name as keyof typeof FAULTS));

  const wanted = await readPaths([path('input')], { partial: true });
  const found = await cli.json(['run', 'input', '--partial', '--disambiguation', '--top', '1000', ...ON_SPARK]);

  const brokenFiles = (warnings: string[]) =>
    warnings.flatMap((warning) => /input\/([\w ]+)\.xml.*whole records/.exec(warning)?.[1] ?? []).sort();
  expect(brokenFiles(wanted.warnings)).toEqual(Object.keys(FAULTS).sort());
  expect(brokenFiles(found.warnings)).toEqual(Object.keys(FAULTS).sort());

  const byKey = (rows, ...columns: string[]) =>
    Object.fromEntries(rows.map((row) => [row.key, columns.map((column) => row[column] || false)]));
  const ofAuthors = ['name', 'papers', 'coauthors', 'disambiguation'];
  const ofVenues = ['name', 'papers', 'authors'];
  expect(byKey(found.report.authors, ...ofAuthors)).toEqual(byKey(Object.values(wanted.plain.authors), ...ofAuthors));
  expect(byKey(found.report.venues, ...ofVenues)).toEqual(byKey(Object.values(wanted.plain.venues), ...ofVenues));
  const { publications, skipped } = wanted.summary;
  expect(found.load).toMatchObject({ ...countsOf(wanted.graph), publications, skipped });
});

test('a roster finds the same people, with the same outcome for each line', async () => {
  const more = paper('m/1', ['J&uuml;rgen M&uuml;ller', 'S&oslash;ren Stra&szlig;e', 'Bo Wu']);
  const input = write('people.xml', PEOPLE.replace('</dblp>', `${more}</dblp>`));
  const rows = ['Ann B. Lee,', '"WU, Bo",', 'Juergen Mueller,', 'Soren Strasse,', 'Pia,9/9', 'Many People,', 'Xq Zv,'];
  const roster = write('roster.csv', ['name,pid', ...rows].join('\n'));

  const wanted = await readPaths([input], { roster });
  const found = await cli.json(['run', input, '--roster', roster, ...ON_SPARK]);
  expect(wanted.names).toHaveLength(6);
  expect(found.load.roster).toEqual(wanted.summary.roster);
  expect(found.load).toMatchObject(countsOf(wanted.graph));
  expect(found.report.authors.map(({ name }) => name).sort()).toEqual(wanted.names);
});

test('without --partial, a mismatched tag is refused with the exit code of `load`', async () => {
  const input = write('mismatched.xml', broken('mismatched tag'));
  await expect(readPaths([input])).rejects.toMatchObject({ exitCode: 3 });
  const { code, stderr } = await cli.run(['run', input, ...ON_SPARK]);
  expect(code, stderr).toBe(3);
  expect(stderr.replace(/\s+/g, ' ')).toMatch(
    /mismatched\.xml .*not well-formed XML in the record mismatched tag\/1.*--partial/,
  );
});
