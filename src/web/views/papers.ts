/** All papers of a person, or of a pair. */
import { factOf } from '../../common/note.js';
import { html, type Markup } from '../../output/html/markup.js';
import { filters, hidden, numberField, textField } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, heading, pager } from './parts.js';
import { papersTable } from './tables.js';
import type { Visit } from './visit.js';

const PAGE_LENGTH = 100;

export async function papersView(visit: Visit): Promise<Shown> {
  const [name, other, ranking, topic, from, to] = ['name', 'with', 'ranking', 'topic', 'from', 'to'].map((one) =>
    visit.get(one),
  );
  // Years that are typed take the place of the ranking's.
  const question = { name, with: other, ranking: (from ?? to) === undefined && ranking, topic, from, to };
  const form = filters('/papers', 'Which papers', [
    hidden({ name, with: other, ranking }),
    textField('topic', 'Words in the title', topic),
    numberField('from', 'From the year', from),
    numberField('to', 'To the year', to),
  ]);
  const title = 'Papers';
  const found = async (): Promise<Markup> => {
    const start = visit.place('start');
    const { document, shown } = await visit.ask('papers', { ...question, offset: start - 1, limit: PAGE_LENGTH });
    const { papers, total } = document;
    const below = cautions(shown.caveats.map(factOf), visit.remarks.warnings);
    return html`${heading({ title, answer: shown.notes.join(' '), below })}
      <main>
        ${form} ${papers.length > 0 && papersTable(papers)}
        ${pager({ start, total, shown: papers.length, length: PAGE_LENGTH, addressOf: (place) => visit.here({ start: place }) })}
        ${visit.csv('papers', question, 'papers', 'Save all as CSV')}
        ${visit.download('papers', question, { label: 'Save all as BibTeX', format: 'bibtex', name: 'papers' })}
      </main>`;
  };
  return {
    title,
    body: await visit.attempt(
      found,
      (why) =>
        html`${heading({ title })}
          <main>${form}${why}</main>`,
    ),
  };
}
