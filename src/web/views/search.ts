/** People, venues and titles by their words. */
import { describeNoMatch } from '../../api/search.js';
import { counted, listed, quoted } from '../../common/wording.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import { searchTables, yearsOf } from '../../output/search-tables.js';
import type { SearchDocument } from '../../results/found.js';
import { nodeAddress } from './addresses.js';
import type { Shown } from './frame.js';
import { cautions, heading, notes, withCommands } from './parts.js';
import { papersTable, personLink, table } from './tables.js';
import type { Visit } from './visit.js';

const KINDS = {
  authors: ['People', 'person', 'people'],
  venues: ['Venues', 'venue'],
  publications: ['Titles', 'title'],
} as const;
const [FEW, MANY] = [10, 200];

function tableOf(kind: keyof SearchDocument, document: SearchDocument): Markup {
  if (kind === 'publications') return papersTable(document.publications!);
  if (kind === 'venues') {
    const name = ({ key, name }: { key: string; name: string }): Markup =>
      markedName({ name, page: nodeAddress({ singular: 'venue' }, key) });
    return table(
      { rows: document.venues! },
      { headings: { name: 'venue', papers: 'papers', authors: 'authors' }, cells: { name } },
    );
  }
  const rows = searchTables(document).authors.rows.map((row, at) => ({ ...row, person: document.authors![at] }));
  return table(
    { rows },
    {
      headings: {
        name: 'name',
        affiliation: 'affiliation',
        aliases: 'also known as',
        years: 'years',
        papers: 'papers',
      },
      cells: {
        name: ({ person }) => personLink(person),
        years: ({ person }) =>
          person.firstYear === null ? undefined : html`<span class="years">${yearsOf(person)}</span>`,
      },
    },
  );
}

async function found(visit: Visit, text: string): Promise<Markup> {
  const only = visit.get('kind');
  const top = only === undefined ? FEW : MANY;
  const { document } = await visit.ask('search', { text, kind: only, top });
  const kinds = (Object.keys(KINDS) as (keyof SearchDocument)[]).filter((kind) => document[kind]?.length);
  const counts = kinds.map((kind) => {
    const [{ length }, [, singular, plural]] = [document[kind]!, KINDS[kind]];
    return `${length === top ? 'the first ' : ''}${counted(length, singular, plural)}`;
  });
  const sections = kinds.map(
    (kind) =>
      html`<section>
        <h2>${KINDS[kind][0]}</h2>
        ${tableOf(kind, document)}
        ${document[kind]!.length === FEW && only === undefined && html`<p><a href="${visit.here({ kind })}">More ${KINDS[kind][0].toLowerCase()}</a></p>`}
        ${visit.csv('search', { text, kind, top }, `search-${kind}`)}
      </section>`,
  );
  return html`<p class="meaning" data-announced>
      ${kinds.length > 0 ? `Found ${listed(counts)}.` : withCommands(describeNoMatch(text, document))}
    </p>
    ${cautions(visit.remarks.warnings)} ${notes(visit.remarks.notes)} ${sections}`;
}

export async function searchView(visit: Visit): Promise<Shown> {
  const text = visit.get('text')?.trim();
  const title = text === undefined ? 'Search' : `Search for ${quoted(text)}`;
  const hint = html`<p>Type a name, a venue or some words of a title above. A pid or an ORCID iD works too.</p>`;
  const main = text === undefined ? hint : await visit.orWhyNot(() => found(visit, text));
  return {
    title,
    body: html`${heading({ title })}
      <main>${main}</main>`,
  };
}
