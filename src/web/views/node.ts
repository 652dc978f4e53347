/** The page of a person, a venue or an article. */
import { rankingsOf } from '../../api/activity.js';
import { counted, formatCount } from '../../common/wording.js';
import { DEFAULT_LINKS_EXPLAINED, type ExplainList } from '../../options/questions.js';
import { capitalised } from '../../output/cells.js';
import { cautionsOf, factsOf } from '../../output/explain/sentences.js';
import { periodRows } from '../../output/explain/tables.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import type { Explanation } from '../../results/explain/explanation.js';
import { headingOf } from '../../results/heading.js';
import { meaningOf, sampleCautions, subjectOf } from '../../results/page/describe-page.js';
import { address } from './addresses.js';
import { filters, hidden, rankingField } from './forms.js';
import type { Shown } from './frame.js';
import { LIST_TITLES, listTools, readList, type Explained } from './node-lists.js';
import { circleSection, listSection, periodsSection, scoreSections, yearsSection } from './node-sections.js';
import { cautions, heading, notes } from './parts.js';
import { pageStartOf } from './ranking.js';
import type { Visit } from './visit.js';

type Kind = 'author' | 'venue' | 'article';

const LONG_LIST = 1000;

function links({ visit, explanation: { kind, row, url, orcid } }: Explained): Markup {
  const ranking = visit.get('ranking');
  const list = { ranking, start: pageStartOf(row.rank), kind: kind.role === 'venues' && kind.plural };
  const outside = (href: string, text: string): Markup =>
    html`<a href="${href}" target="_blank" rel="noreferrer">${text} ↗</a>`;
  return html`<p class="links">
    ${!row.disambiguation && html`<a href="${address(kind.singular === 'article' ? '/wikipedia' : '/ranking', list)}">See in the ranking</a>`}
    ${kind.singular === 'author' && html`<a href="${address('/connection', { author: row.key })}">Connection to somebody else</a>`}
    ${url !== null && outside(url, 'dblp')}
    ${orcid !== null && outside(`https://orcid.org/${encodeURIComponent(orcid)}`, `ORCID ${orcid}`)}
  </p>`;
}

function nodeHeading(explained: Explained, choice: Markup | false): Markup {
  const { visit, explanation } = explained;
  const { open, kind, row, sameName } = explanation;
  const facts = new Map(factsOf(explanation).map(([label, [text]]) => [label, text]));
  const periods = periodRows(explanation).map(
    ({ period, rank }) => `${rank === null ? 'none' : formatCount(Number(rank))} in ${period}`,
  );
  if (periods.length > 0) facts.set('Place by period', periods.join('; '));
  const lines = ['Place by period', 'Field', 'Record', 'Also known as'].flatMap((label) =>
    facts.has(label) ? html`<p><b>${label}:</b> ${facts.get(label)}</p>` : [],
  );
  const shared =
    sameName.length > 0 &&
    html`<p>${counted(sameName.length, 'other has', 'others have')} <a href="#namesakes">the same name</a>.</p>`;
  return heading({
    subject: `${capitalised(kind.singular)} · ${subjectOf(open)}`,
    title: markedName(row),
    answer: `Place: ${facts.get('Place')}.`,
    below: html`${lines} ${shared} ${cautions(sampleCautions(open), visit.remarks.warnings, cautionsOf(explanation))}
    ${links(explained)} ${choice}`,
  });
}

async function overview(explained: Explained, kind: Kind): Promise<Markup> {
  const lists = { author: ['coauthors', 'venues', 'papers'], venue: ['authors', 'papers'], article: [] } as const;
  const { sameName, namesakes } = explained.explanation;
  const sections = await Promise.all([
    kind !== 'article' && yearsSection(explained),
    periodsSection(explained),
    circleSection(explained),
    ...lists[kind].map((list) => listSection(explained, list)),
    ...scoreSections(explained),
    sameName.length + namesakes.length > 0 && listSection(explained, 'namesakes'),
  ]);
  return html`<aside aria-label="Facts">
      <div id="facts" class="card"></div>
      <div id="guide">${notes([meaningOf(explained.explanation.open), headingOf(explained.explanation.open)])}</div>
    </aside>
    <main>${sections}</main>`;
}

async function longList(explained: Explained, list: ExplainList): Promise<Markup> {
  const { markup, length } = await readList(explained, list, LONG_LIST);
  return html`<main>
    <section>
      <h2>${LIST_TITLES[list]}</h2>
      <p>
        ${length === LONG_LIST && `These are the first ${counted(length, 'row')}; the command gives more with a higher --top.`}
        <a href="${explained.visit.here({ list: undefined })}">Back to the whole page</a>
      </p>
      ${markup} ${listTools(explained, list, LONG_LIST)}
    </section>
  </main>`;
}

export function nodeView(kind: Kind): (visit: Visit) => Promise<Shown> {
  return async (visit) => {
    const [key, ranking, list] = ['key', 'ranking', 'list'].map((name) => visit.get(name));
    const command = kind === 'article' ? 'wiki explain' : 'explain';
    const question = { name: key, kind: kind !== 'article' && `${kind}s`, ranking };
    const choice = rankingsOf(visit.session, kind === 'article' ? 'wikipedia' : 'dblp').then(
      (all) => {
        const field = rankingField(all, ranking);
        return (
          field &&
          filters(visit.here({ key: undefined, ranking: undefined, list: undefined }), 'Ranking', [
            hidden({ key, list }),
            field,
          ])
        );
      },
      () => false as const,
    );
    const found = async (): Promise<Shown> => {
      const top = list === undefined ? DEFAULT_LINKS_EXPLAINED : LONG_LIST;
      const explanation: Explanation = (await visit.ask(command, { ...question, top, list })).shown;
      const explained = { visit, command, explanation, question: { ...question, name: explanation.row.key } } as const;
      const content = await (list === undefined ? overview(explained, kind) : longList(explained, list as ExplainList));
      await explanation.open.reader.confirmUnchanged();
      return { title: explanation.row.name, body: html`${nodeHeading(explained, await choice)}${content}` };
    };
    const title = key ?? capitalised(kind);
    const failed = async (why: Markup): Promise<Shown> => ({
      title,
      body: html`${heading({ title, below: await choice })}
        <main>${why}</main>`,
    });
    return visit.attempt(found, failed);
  };
}
