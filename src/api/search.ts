/** `dblp search`: authors, venues and stored titles by their words. */
import { UsageError } from '../common/errors.js';
import { printable } from '../common/printable.js';
import { quoted } from '../common/wording.js';
import { isStopWord } from '../names/index-words.js';
import { checkOptions } from '../options/check.js';
import { isBare, type TextFormat } from '../options/formats.js';
import { withDefaults, type OptionsOf } from '../options/option.js';
import { SEARCH_OPTIONS } from '../options/questions.js';
import { capitalised } from '../output/cells.js';
import { formatTable } from '../output/formats/index.js';
import { escapeMarkdown } from '../output/formats/markdown.js';
import { searchTables } from '../output/search-tables.js';
import type { SearchDocument } from '../results/found.js';
import { requirePublications } from '../results/stored/papers.js';
import { searchAuthors, searchTitles, searchVenues } from '../results/stored/search.js';
import { AUTHOR, DBLP, PUBLICATION, VENUE } from '../sources/dblp/schema.js';
import { hasOptionalKinds, openLoadedGraph, storedSchemaOf } from '../store/dataset.js';
import { indexedWords } from '../store/lookup/search-index.js';
import type { Result } from './result.js';
import { addMissingIndexes } from './search-indexes.js';
import type { Session } from './session.js';

export type SearchOptions = OptionsOf<typeof SEARCH_OPTIONS>;

const WORDS_OF_SENTENCE = 5;

export async function search(session: Session, given: SearchOptions): Promise<Result<SearchDocument>> {
  const { reporter } = session;
  const { text = '', kind, top, format } = withDefaults(SEARCH_OPTIONS, checkOptions(SEARCH_OPTIONS, given));
  if (indexedWords(text).length === 0) throw new UsageError('Give at least one word to search for.');
  if (isBare(format) && kind === 'all')
    throw new UsageError(`A ${format} holds one table. Add --kind authors, venues or publications.`);
  const { database, dataset } = await openLoadedGraph(await session.connect(), DBLP);
  if (kind === 'publications') requirePublications(DBLP, dataset);

  const wants = (plural: string): boolean => kind === 'all' || kind === plural;
  const seeksStopWords = wants('authors') && indexedWords(text).some(isStopWord);
  await addMissingIndexes(session, storedSchemaOf(DBLP, dataset), seeksStopWords);

  const request = { database, dataset, text: text.trim(), top, reporter };
  const [authors, venues, papers] = await Promise.all([
    wants('authors') ? searchAuthors(request, AUTHOR) : undefined,
    wants('venues') ? searchVenues(request, VENUE) : undefined,
    wants('publications') && hasOptionalKinds(DBLP, dataset) ? searchTitles(request, PUBLICATION) : undefined,
  ]);
  const document = { authors, venues, publications: papers?.map((paper) => ({ ...paper, coauthors: undefined })) };
  return { document, text: searchText(session, { text, format }, document) };
}

async function* searchText(
  { width }: Session,
  { text, format }: { readonly text: string; readonly format: TextFormat },
  document: SearchDocument,
): AsyncGenerator<string> {
  const tables = Object.entries(searchTables(document)).filter(([plural]) => Reflect.get(document, plural));
  if (isBare(format)) return yield* formatTable(tables[0][1], format, { header: true });
  const filled = tables.filter(([, { rows }]) => rows.length > 0);
  for (const [at, [plural, { columns, rows }]] of filled.entries()) {
    const used = columns.filter((column) => rows.some((row) => row[column] !== undefined));
    const title = capitalised(plural);
    yield `${at > 0 ? '\n' : ''}${format === 'markdown' ? `## ${title}\n` : title}\n`;
    yield* formatTable({ columns: used, rows }, format, { header: true, width });
  }
  if (filled.length > 0) return;
  const sentence = describeNoMatch(text, document);
  yield `${format === 'markdown' ? escapeMarkdown(sentence) : printable(sentence)}\n`;
}

export function describeNoMatch(text: string, { authors, venues, publications }: SearchDocument): string {
  const advice = publications
    ? indexedWords(text).length > WORDS_OF_SENTENCE &&
      ' A title must have all these words; "dblp experts" takes a whole text.'
    : authors && venues && ' Titles are searched only after a load with --publications.';
  return `Nothing matches ${quoted(text)}.${advice || ''}`;
}
