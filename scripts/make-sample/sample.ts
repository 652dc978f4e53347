/** The bundled sample: an invented bibliography in the format of dblp's dump, the roster of one department in it, and a list of all faculty. */
import { stringify } from 'csv-stringify/sync';
import { LAST_YEAR, leadersIn, makePeople, type Researcher } from './careers.js';
import { Dice } from './dice.js';
import { AREAS, SCHOOLS } from './fields.js';
import { makePapers, type Paper } from './papers.js';

const SEED = 19_900_101;
const MDATE = `mdate="${LAST_YEAR}-12-31"`;

// prettier-ignore
const ENTITIES: Readonly<Record<string, string>> = {
  '&': 'amp', á: 'aacute', ä: 'auml', å: 'aring', Å: 'Aring', ã: 'atilde', ç: 'ccedil', é: 'eacute', É: 'Eacute',
  è: 'egrave', ë: 'euml', í: 'iacute', î: 'icirc', ñ: 'ntilde', ò: 'ograve', ö: 'ouml', ø: 'oslash', ü: 'uuml',
};

/** The dump is plain ASCII. Markup in a title is meant, and stays. */
function element(name: string, text: string): string {
  const ascii = text.replace(/[^ -%'-~]/gu, (letter) => `&${ENTITIES[letter] ?? `#${letter.codePointAt(0)}`};`);
  return `<${name}>${ascii}</${name}>\n`;
}

function paperRecord({ type, series, people, title, year, venue, informal }: Paper, serial: number): string {
  const role = type === 'proceedings' ? 'editor' : 'author';
  const signature = ({ names, start, end }: Researcher): string =>
    year * 2 < start + Math.min(end, LAST_YEAR) ? names[names.length - 1] : names[0];
  return (
    `<${type} ${MDATE} key="${series}/${serial}"${informal ? ' publtype="informal"' : ''}>\n` +
    people.map((person) => element(role, signature(person))).join('') +
    `${element('title', title)}${element('year', String(year))}${element(...venue)}</${type}>\n`
  );
}

function personRecord({ pid, names, disambiguation }: Researcher): string {
  return (
    `<www ${MDATE} key="homepages/${pid}"${disambiguation ? ' publtype="disambiguation"' : ''}>\n` +
    `${names.map((name) => element('author', name)).join('')}${element('title', 'Home Page')}</www>\n`
  );
}

function facultyOf(school: string, people: readonly Researcher[]): Researcher[] {
  return leadersIn(people, LAST_YEAR).filter(({ chair }) => chair!.school === school);
}

function positionOf({ graduation }: Researcher): string {
  const years = LAST_YEAR - graduation;
  return years >= 20 ? 'Professor' : years >= 10 ? 'Associate Professor' : 'Assistant Professor';
}

/** The same people as a head of department keeps them. */
function staffOf(school: string, people: readonly Researcher[]): string {
  const rows = facultyOf(school, people).map((one) => [one.names[0], AREAS[one.chair!.field], positionOf(one)]);
  return stringify([['Name', 'Area', 'Position'], ...rows]);
}

/** Every school's faculty, with a row for each of a person's names, as in CSRankings' file. */
function everyFaculty(people: readonly Researcher[]): string {
  const rows = SCHOOLS.flatMap((school) =>
    facultyOf(school, people).flatMap(({ names }) => names.map((name) => [name, school])),
  );
  return stringify([['name', 'affiliation'], ...rows]);
}

function rosterOf(school: string, people: readonly Researcher[]): string {
  const faculty = facultyOf(school, people);
  const lines = faculty.map(({ pid, names: [name] }, at) => {
    if (/\d$/.test(name)) return `${name} = ${name.slice(0, -5)}`;
    return at === faculty.length - 1 ? `${pid}  # ${name}` : name;
  });
  return [
    `# The computer science faculty of the ${school}. Fictional, like all of the sample.`,
    '# One person on each line: a name, "Name in dblp = Name shown", or a pid.',
    ...lines,
    '',
  ].join('\n');
}

export function makeSample(): { xml: string; lists: Record<string, string> } {
  const dice = new Dice(SEED);
  const people = makePeople(dice);
  const papers = makePapers(dice, people).sort((a, b) => Number(a.series > b.series) - Number(a.series < b.series));
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE dblp SYSTEM "dblp.dtd">\n' +
    '<!-- FICTIONAL SAMPLE. Every person, paper and venue here is generated. None of it comes from dblp. -->\n' +
    `<dblp>\n${papers.map((paper, at) => paperRecord(paper, at + 1)).join('')}${people.map(personRecord).join('')}</dblp>\n`;
  const lists = {
    'roster.txt': rosterOf(SCHOOLS[0], people),
    'staff.csv': staffOf(SCHOOLS[0], people),
    'faculty.csv': everyFaculty(people),
  };
  return { xml, lists };
}
