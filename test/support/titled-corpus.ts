/** Bibliographies with titles and person notes, which those of corpus.ts lack. */
import { generatePapers, seeded, toXml, type Paper } from './corpus.js';

export interface TitledPaper extends Paper {
  /** As XML, so it may hold markup. */
  title: string;
  doi?: string;
}

const WORDS = ['graph', 'graphs', 'neural', 'query', 'index', 'stream', 'proof', 'cache'];

export function generateTitledPapers(seed: number, sizes = {}): TitledPaper[] {
  const random = seeded(seed + 1000);
  const word = () => WORDS[Math.floor(random() * WORDS.length)];
  return generatePapers(seed, sizes).map((paper, index) => ({
    ...paper,
    title: `On ${word()} ${word()} ${word()} ${index}.`,
    doi: index % 3 === 0 ? undefined : `10.1000/p${index}`,
  }));
}

export function titledXml(papers: TitledPaper[], ...records: string[]) {
  const articles = papers.map(({ title, doi, ...paper }) =>
    /<article.*\n/
      .exec(toXml([paper]))![0]
      .replace('<title>T</title>', () => `<title>${title}</title>${doi ? `<ee>https://doi.org/${doi}</ee>` : ''}`),
  );
  return toXml([], ...articles, ...records);
}

export function personWithNotes(pid: string, names: string[], ...notes: string[]) {
  const authors = names.map((name) => `<author>${name}</author>`).join('');
  return `<www key="homepages/${pid}">${authors}<title>Home Page</title>${notes.join('')}</www>\n`;
}

export const affiliationNote = (text: string, label?: string) =>
  `<note type="affiliation"${label ? ` label="${label}"` : ''}>${text}</note>`;
