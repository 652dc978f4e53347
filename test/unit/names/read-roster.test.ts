import { describe, expect, test } from 'vitest';
import { InputError, UsageError } from '../../../src/common/errors.js';
import { parseRoster, readRoster } from '../../../src/names/read-roster.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();

/** The texts of each person. */
function people(text: string, affiliation?: string) {
  const groups = new Map<number, string[]>();
  for (const line of parseRoster(text, 'staff', affiliation).lines) {
    groups.set(line.person, [...(groups.get(line.person) ?? []), line.text]);
  }
  return [...groups.values()];
}

describe('a list', () => {
  test('has names, aliases and pids, on numbered lines among comments and blanks', () => {
    const { lines } = parseRoster('# by surname, name\n\n Ann   Lee # chair\nB. Oak=Bo Oak\r12/345-1\r\n', 'staff');
    expect(lines).toMatchObject([
      { line: 3, text: 'Ann Lee' },
      { line: 4, text: 'B. Oak', shown: 'Bo Oak' },
      { line: 5, text: '12/345-1' },
    ]);
  });

  test('makes one person of the lines with one name shown', () => {
    expect(people('A. Lee = Ann Lee\nBo Oak\nAnn Lee\n1/2 = Ann Lee')).toEqual([
      ['A. Lee', 'Ann Lee', '1/2'],
      ['Bo Oak'],
    ]);
  });

  test.each([
    'https://dblp.org/pid/12/345-1.html',
    'https://dblp.org/pid/12/345-1.html?view=by-type#r1 = Ann Lee',
    'http://dblp.uni-trier.de/pid/12/345-1.xml',
    'dblp.org/pid/12/345-1/',
    'homepages/12/345-1',
  ])('takes %s for a pid', (line) => expect(people(line)).toEqual([['12/345-1']]));

  test('drops nobody above a heading, a bullet or a number, and says what it skipped', () => {
    const text = '1. Ann Lee\n- Bo Oak\n\nAuthors:\nCy Elm\nName\nDi Fir';
    expect(people(text).flat()).toEqual(['Ann Lee', 'Bo Oak', 'Cy Elm', 'Di Fir']);
    expect(parseRoster(text, 'staff').notes.join()).toContain('line 6 ("Name")');
  });

  test('is no table for having commas', () => {
    expect(people('Lee, Ann\n"Oak, Bo"\nElm, Cy, Jr.\nFir, Di, Sr.\nYew, Ed, III').flat()).toEqual([
      'Lee, Ann',
      'Oak, Bo',
      'Elm, Cy, Jr.',
      'Fir, Di, Sr.',
      'Yew, Ed, III',
    ]);
  });

  test('spells a name as records do', () => {
    expect(people('Zo&euml; M&#252;ller\nZoe\u0308\u00a0Mu\u0308ller\u200b').flat()).toEqual([
      'Zoë Müller',
      'Zoë Müller',
    ]);
  });
});

describe('a table', () => {
  const rows = (mark: string) => `name${mark}room\nZoë Müller${mark}1\nAnn Lee${mark}2\n`;
  test.each<[string, string | Buffer]>([
    ['commas', rows(',')],
    ['semicolons', rows(';')],
    ['tabs', rows('\t')],
    ['a byte-order mark', `\ufeff${rows(',')}`],
    ['UTF-16', Buffer.from(`\ufeff${rows('\t')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(rows(';'), 'latin1')],
    ['quotes', '"room","name"\r\n"1, ""east""\r\nwing","Zoë Müller"\r\n2, "Ann Lee"'],
    ['a title and empty rows', 'sep=;\nStaff, 2025;;\n;;\n;NAME;Room\n;;\n;Zoë Müller;1\n\n;Ann Lee\n;;\n'],
    ['row numbers and comments', '#,Full Name\n1,Zoë Müller\n# "left,\n2,Ann Lee'],
    ['one column', 'Staff list, 2025\nName\n"Zoë Müller"\nAnn Lee'],
    ['names in two columns', 'Last name,First name\nMüller,Zoë\nLee,Ann'],
    ['"Name" for the surname', 'Name,First name\nMüller,Zoë\nLee,Ann'],
    ['a code fence and colour codes', '```csv\nname,room\n\u001b[32mZoë Müller\u001b[0m,1\nAnn Lee,2\n```'],
    ['no header', 'Zoë Müller,Erewhon\nAnn Lee,Erewhon'],
    ['no header, numbered rows and e-mail', '1;Lecturer;Zoë Müller;zm@e.example\n2;Author;Ann Lee;al@e.example'],
    ['no header and names in halves', 'Zoë\tMüller\t12\nAnn\tLee\t14'],
    ['a subject before the name', 'Machine Learning,Zoë Müller\nComputer Vision,Ann Lee'],
    ['an unknown heading', 'S/N,Faculty Name,Designation\n1,Zoë Müller,Professor\n2,Ann Lee,Lecturer'],
    ['headings in an unknown language', 'Namba;Jina Kamili;Chumba\n1;Zoë Müller;12\n2;Ann Lee;14'],
    ['German headings', 'Titel;Name;Vorname;Raum\nProf. Dr.;Müller;Zoë;1\nDr.;Lee;Ann;2'],
    ['French headings', 'Nom;Prénom;Bureau\nMüller;Zoë;1\nLee;Ann;2'],
    ['Polish headings', 'Lp.;Imię i nazwisko\n1;Zoë Müller\n2;Ann Lee'],
    ['Chinese headings', '序号,姓名\n1,Zoë Müller\n2,Ann Lee'],
    ['a supervisor first', 'Supervisor,Student\nCy Elm,Zoë Müller\nDi Fir,Ann Lee'],
    ['a supervisor and no header', 'Zoë Müller,Cy Elm\nAnn Lee,Di Fir'],
    ["a supervisor's page", 'name,Supervisor dblp\nZoë Müller,https://dblp.org/pid/3/1\nAnn Lee,12/345'],
    ['rooms that look like pids', 'Name,Room\nZoë Müller,12/345\nAnn Lee,12/346'],
    ['headings between the rows', 'Name,Room\nProfessors,\nZoë Müller,1\nPhD students:,\nAnn Lee,2'],
    ['a person above the header', 'Zoë Müller,1\nname,room\nAnn Lee,2'],
    ['the bars of Markdown', '| Name | Room |\n| --- | --- |\n| Zoë Müller | 1 |\n| Ann Lee | 2 |'],
    ['a title of common words', 'Staff 2025;;\nNr;Betreuer;Mitarbeiter;Seite\n1;Cy Elm;Zoë Müller;\n2;Di Fir;Ann Lee;'],
    ['a title that mentions dblp', 'Our people in dblp,\nZoë Müller,1\nAnn Lee,2'],
    ['no header, halves and positions', 'Zoë,Müller,Professor,Computer Science\nAnn,Lee,Lecturer,Mathematics'],
    ['no header, and a space after the comma', 'Zoë Müller, Erewhon\nAnn Lee, Erewhon'],
    ['another person under an unknown heading', 'Student,Works with\nZoë Müller,Cy Elm\nAnn Lee,Di Fir'],
    ['UTF-8 that a spreadsheet took for Windows-1252', 'name,room\nZoÃ« MÃ¼ller,1\nAnn Lee,2'],
    ['a repeated header', 'name,room\nZoë Müller,1\nname,room\nAnn Lee,2'],
  ])('with %s gives the same people', async (_, content) => {
    const { lines } = await readRoster(files.write('staff.csv', content));
    expect(lines.map(({ text }) => text)).toEqual(['Zoë Müller', 'Ann Lee']);
  });

  test('joins two surnames, and then tries the first alone', () => {
    const { lines } = parseRoster('Nombre,Apellido 1,Apellido 2\nAna,Pino,Roble', 'staff');
    expect(lines[0].names).toEqual(['Ana Pino Roble', 'Ana Pino']);
  });

  test.each([
    ['between the halves', 'Cy,T.,Elm,Erewhon\nAnn,,Lee,Laputa\nBo,,Oak,Utopia'],
    ['after the given name', 'Elm,Cy,T.,Erewhon\nLee,Ann,,Laputa\nOak,Bo,,Utopia'],
  ])('with no header finds middle initials %s', (_, text) => {
    expect(people(text).flat()).toEqual(['Cy T. Elm', 'Ann Lee', 'Bo Oak']);
  });

  test('does not take a gender for a middle initial', () => {
    expect(people('Cy,Elm,M\nAnn,Lee,F\nBo,Oak,').flat()).toEqual(['Cy Elm', 'Ann Lee', 'Bo Oak']);
  });

  test('warns of a second column of names, unless a heading says which to read', () => {
    const rows = '\nAnn Lee,Bo Oak\nCy Elm,Di Fir';
    expect(parseRoster(`Professors,Lecturers${rows}`, 'staff').warnings).toEqual([
      expect.stringContaining('B "Lecturers" (not read)'),
    ]);
    expect(parseRoster(`Name,Lecturers${rows}`, 'staff').warnings).toEqual([]);
    expect(parseRoster(`Author 1,Author 2${rows}`, 'staff').warnings).toEqual([
      expect.stringContaining('B "Author 2" (not read)'),
    ]);
    expect(parseRoster('Name,Full name\nAnn Lee,Ann B. Lee\nCy Elm,Elm Cy', 'staff').warnings).toEqual([]);
  });

  test('looks for a pid where a row has one, and shows the name', () => {
    expect(parseRoster('name,pid,note\n"Lee, Ann",12/345,"two\nlines"\nBo Oak,\n', 'staff').lines).toMatchObject([
      { line: 2, text: '12/345', shown: 'Ann Lee', person: 0 },
      { line: 4, text: 'Bo Oak', person: 1 },
    ]);
  });
});

describe('several people on one line', () => {
  test.each([
    ['commas', 'Ann Lee, Bo Oak, Cy Elm'],
    ['an "and"', 'Ann Lee, Bo Oak, and Cy Elm'],
    ['groups of different sizes', 'Ann Lee; Bo Oak\nCy Elm'],
    ['a table of submissions', '#,authors,title\n1,Ann Lee and Bo Oak,On Ferns\n2,Cy Elm,On Moss and Ferns'],
  ])('are all read: %s', (_, text) => expect(people(text)).toEqual([['Ann Lee'], ['Bo Oak'], ['Cy Elm']]));

  test('keep their e-mail addresses and institutions', () => {
    expect(people('"Lee, Ann" <al@e.example>; Bo Oak (Moss and Ferns; Erewhon)').flat()).toEqual([
      'Lee, Ann <al@e.example>',
      'Bo Oak (Moss and Ferns; Erewhon)',
    ]);
  });

  test('keep two surnames before two given names together', () => {
    expect(people('Pino Roble, Ana María and Olmo Haya, José Luis').flat()).toEqual([
      'Pino Roble, Ana María',
      'Olmo Haya, José Luis',
    ]);
  });

  test.each([
    'Pino Roble, Ana María\nOlmo Haya, José Luis',
    'Ann Lee, William and Mary\nBo Oak, Erewhon',
    'Ann Lee and Bo Oak = The Twins',
  ])('are not seen in %j', (text) => expect(people(text)).toHaveLength(text.split('\n').length));
});

test('accented letters that only resemble misread UTF-8 stay as they are', () => {
  expect(people('Tomáš\u00a0Dub\nJOÃO FAIA').flat()).toEqual(['Tomáš Dub', 'JOÃO FAIA']);
});

describe("CSRankings' file", () => {
  const file = [
    'name,affiliation,homepage,scholarid',
    'Ann Lee,University of Erewhon,http://a.example/#top,AAAAAAAAAAAJ',
    'Bo Oak [Tech],University of Erewhon,http://b.example,NOSCHOLARPAGE',
    'Ann B. Lee,University of Erewhon,http://a.example,AAAAAAAAAAAJ',
    'Cy Elm,University of Erewhon,http://c.example,NOSCHOLARPAGE',
    'Di Fir,University of Erewhon North,http://d.example,DDDDDDDDDDDJ',
    'Ed Yew,Laputa Polytechnic,http://e.example,EEEEEEEEEEEJ',
  ].join('\n');

  test('joins the rows with one Scholar id, but not those with none', () => {
    expect(people(file, 'university of erewhon')).toEqual([['Ann Lee', 'Ann B. Lee'], ['Bo Oak'], ['Cy Elm']]);
    expect(people(file)).toHaveLength(5);
  });

  test.each(['Laputa', 'Lapota Politechnic'])('names the nearest affiliation to %s', (typed) => {
    expect(() => people(file, typed)).toThrow(/Did you mean "Laputa Polytechnic"/);
  });
});

test.each([
  ['', /lists nobody/],
  ['Ann\0Lee', /NUL bytes/],
  ['name,room\n', /lists nobody/],
  ['1;2;3\n4;5;6', /lists nobody/],
  ['name,room\nAnn Lee,1\n"Bo Oak,2\nCy Elm,3', /not a well-formed table at line 3/],
  ['name,room\n"Bo Oak,2\nCy Elm,3\n"Fir, Di",4', /not a well-formed table at line 2/],
  ['<?xml version="1.0"?><dblp>', /not plain text or CSV/],
])('%j is refused', (text, message) => {
  expect(() => people(text)).toThrow(InputError);
  expect(() => people(text)).toThrow(message);
});

test('an affiliation cannot narrow a roster that has none', () => {
  expect(() => people('Ann Lee', 'Erewhon')).toThrow(UsageError);
});
