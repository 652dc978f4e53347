/**
 * A made-up dump in the real one's proportions: 600 bytes, half a new person and three to four new co-author pairs for
 * each publication. People write mostly with their neighbours in number and at their field's venues; some are prolific.
 */
import { capitalWord, phrase, Random } from './random.js';

const GROUP = 12;
const FIELD = 400;

function nameOf(person: number): string {
  const accent = person % 13 === 0 ? '&uuml;' : '';
  return `${capitalWord((person * 7 + 5) % 3001)}${accent} ${capitalWord(person)}${person % 17 === 0 ? ' 0001' : ''}`;
}

const hasAlias = (person: number): boolean => person % 29 === 0;
const aliasOf = (person: number): string => nameOf(person).replace(' ', ' A. ');

function authorOf(person: number, random: Random): string {
  const orcid = person % 4 === 0 ? ` orcid="0000-0002-${String(1e8 + person).replace(/^.(....)/, '$1-')}"` : '';
  return `<author${orcid}>${hasAlias(person) && random.below(3) === 0 ? aliasOf(person) : nameOf(person)}</author>\n`;
}

function publication(number: number, people: number, venues: number, random: Random): string {
  const lead = random.skewed(people, 1.6);
  const size = random.below(5000) === 0 ? 20 + random.around(30) : 1 + random.below(3) + random.around(1.4);
  let authors = authorOf(lead, random);
  for (let count = 1; count < size; count++) {
    const near = lead - (lead % GROUP) + random.skewed(GROUP, 2);
    authors += authorOf(size < 20 && random.below(8) > 0 ? near % people : random.skewed(people, 2.5), random);
  }
  const venue = (Math.floor(lead / FIELD) * 7 + random.skewed(venues, 12)) % venues;
  const [type, field, path] = venue % 2 ? ['article', 'journal', 'journals'] : ['inproceedings', 'booktitle', 'conf'];
  const [year, page] = [2025 - Math.min(60, random.around(9)), random.below(3000)];
  const key = `${path}/v${venue}/${capitalWord(lead)}${number}`;
  const formula = random.below(40) === 0 ? ' in <i>k</i><sup>2</sup>' : '';
  return `<${type} mdate="2025-0${1 + random.below(9)}-1${random.below(10)}" key="${key}">
${authors}<title>On ${phrase(random, 8 + random.below(10))}${formula}.</title>
<pages>${page}-${page + random.below(30)}</pages>
<year>${year}</year>
<${field}>${capitalWord(venue)} Comput.</${field}>
<ee>https://doi.example/10.${1000 + venue}/${year}.${random.below(1e9)}</ee>
<crossref>${path}/v${venue}/${year}</crossref>
<url>db/${key}.html#${year}</url>
</${type}>`;
}

function personRecord(person: number): string {
  const disambiguation = person % 125 === 7 ? ' publtype="disambiguation"' : '';
  const alias = hasAlias(person) ? `<author>${aliasOf(person)}</author>\n` : '';
  return `<www mdate="2025-01-01" key="homepages/${person % 400}/${person}"${disambiguation}>
<author>${nameOf(person)}</author>\n${alias}<title>Home Page</title>\n</www>`;
}

export function* dblpDump(publications: number): Generator<string> {
  const random = new Random(1993);
  const [people, venues] = [Math.ceil(publications * 0.48), Math.ceil(3 * Math.sqrt(publications))];
  yield '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE dblp SYSTEM "dblp.dtd">\n<dblp>\n';
  for (let number = 0; number < publications; number++) yield publication(number, people, venues, random);
  for (let person = 0; person < people; person++) yield personRecord(person);
  yield '\n</dblp>\n';
}
