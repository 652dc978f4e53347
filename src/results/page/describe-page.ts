/** The words above and beside the figures, for a reader who has never run the tool. */
import { parse } from 'node:path';
import { factOf } from '../../common/note.js';
import { counted, listed } from '../../common/wording.js';
import { UNNAMED } from '../../options/common.js';
import { describeMethod, describePapers } from '../../rank/describe.js';
import type { Ranking } from '../../rank/plan.js';
import { BANDS_DEFINED } from '../band-settings.js';
import { comparisonNotes, dataSentences, describeSources, venuePapersNotes } from '../heading.js';
import { creditOf, describeChoices, describeMissingArticles, describeNetwork } from '../methods.js';
import { PERIODS_BY_STANDING } from '../periods.js';
import type { Provenance } from '../provenance.js';
import type { OpenRanking } from '../reader.js';
import type { Report, ReportRequest } from '../report.js';
import { savedComparisonNotes } from '../saved/saved-notes.js';
import { venueNames } from '../shortlist/describe.js';
import { describeStandingOrder, goesByStanding, hasStanding, STANDING_DEFINED, standingWarning } from '../standing.js';
import { answerOf } from './answer.js';
import type { Listing } from './page.js';
import type { PageText } from './page-text.js';

/** By the name of the source. One that is not named here still gets a sound page. */
const MEANINGS: Readonly<Record<string, string>> = {
  dblp:
    'A score is high for someone who has written with many people who score highly themselves. ' +
    'It measures a place in this network, not the quality or the citations of anyone’s work.',
  wikipedia: 'An article scores highly when many articles link to it that score highly themselves.',
};

const WITHOUT_BANDS = 'A small change in the data can move a place a long way, so read nothing into small differences.';

function describeData(open: OpenRanking): string {
  const { dataset, ranking } = open;
  const { sources, counts } = dataset;
  const { singular, plural } = ranking.network.schema.records;
  const from = `${counted(counts[plural], singular, plural)} from ${creditOf(open)}, read from ${describeSources(sources)}.`;
  return [from, ...describeChoices(dataset), ...dataSentences(dataset)].join(' ');
}

/** A ranking of some people knows nothing of anyone else. */
function describeChosenPeople({ open: { dataset, ranking }, sections }: Report): string[] {
  const { roster, affiliation } = dataset.options;
  if ((ranking.roster ?? roster ?? affiliation) === undefined) return [];
  const who = (ranking.roster?.path ?? roster) === undefined ? 'with this affiliation' : 'on the roster';
  const ofVenues = ' A venue’s score comes from these people alone, and can rest on one of them.';
  return [
    `Only the people ${who} are ranked, so a person’s co-authors here are only those ${who}.` +
      (sections.some(({ kind }) => kind.role === 'venues') ? ofVenues : ''),
  ];
}

function describeScale({ settings: { damping, base: given }, around }: Ranking): string {
  const whose = given === 'venues' ? 'Authors have no base score. Every venue' : 'Every entry';
  const base = Number((1 - damping).toPrecision(10));
  return (
    (around ? `Only ${around.name} has a base score, of ${base}.` : `${whose} has a base score of ${base}.`) +
    ` Each passes ${Number((100 * damping).toPrecision(10))}% of its score on along its links.`
  );
}

function describeCounts({ open: { ranking }, sections }: Report): string[] {
  return sections.some(({ kind }) => kind.role === 'venues') ? venuePapersNotes(ranking) : [];
}

function describeStanding({ open, sections }: Report, request: ReportRequest): string[] {
  const venues = sections.find(({ kind }) => hasStanding(open.ranking, kind));
  if (venues === undefined) return [];
  return [
    `A venue’s score grows with its size; its standing does not. ${STANDING_DEFINED}`,
    goesByStanding(venues.kind, request) ? describeStandingOrder(request) : undefined,
    standingWarning(open),
  ].filter((note) => note !== undefined);
}

function describeFields({ open, field }: Report): string[] {
  if (open.fields === undefined || field !== undefined) return [];
  return [
    'Under each name is its research field, which is a group of venues. An author’s is the one that has most of their papers.',
  ];
}

/** The roster's affiliation, or else its file name without the ending. */
function rosterName(path: unknown, affiliation: unknown): string | undefined {
  return (path ?? affiliation) === undefined ? undefined : String(affiliation ?? parse(String(path)).name);
}

function pageTitle({ open: { dataset, ranking }, sections, field, shortlist }: Report, request: ReportRequest): string {
  const kinds = listed(sections.map(({ kind }) => kind.plural));
  const placed = rosterName(request.roster, request.affiliation);
  const ranked =
    rosterName(ranking.roster?.path, ranking.roster?.affiliation) ??
    rosterName(dataset.options.roster, dataset.options.affiliation);
  const at = shortlist?.criteria.at;
  const papers = describePapers(ranking);
  return (
    (placed ? `The places of ${placed} among the ${kinds}` : `The most central ${kinds}`) +
    (ranked ? ` of ${ranked}` : '') +
    (field === undefined ? '' : ` in the field “${field}”`) +
    (ranking.around ? ` around ${ranking.around.name}` : '') +
    (papers ? `, by ${papers}` : '') +
    (shortlist ? `: a shortlist${at ? ` for ${venueNames(at.venues)}` : ''}` : '')
  );
}

function rankingTitle({ name }: Ranking): string {
  return name === UNNAMED ? 'the unnamed ranking' : `the ranking “${name}”`;
}

export function subjectOf({ ranking }: OpenRanking): string {
  const day = new Date(ranking.rankedAt).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return `${ranking.network.schema.title} · ranked on ${day}`;
}

export function meaningOf(open: OpenRanking): string {
  return [MEANINGS[open.ranking.network.schema.name] ?? '', ...describeMissingArticles(open)].join(' ');
}

export function sampleCautions({ dataset }: OpenRanking): string[] {
  return dataset.sample ? ['This is a sample: its people and venues are fictional.'] : [];
}

export function describePage(
  report: Report,
  request: ReportRequest,
  listings: readonly Listing[],
  provenance: Provenance,
): PageText {
  const { open, compared, saved } = report;
  const { dataset, ranking } = open;
  const facts = [
    { label: 'Data', text: describeData(open) },
    { label: 'Network', text: describeNetwork(ranking).join(' ') },
    { label: 'Scores', text: `PageRank: ${describeMethod(ranking)}. ${describeScale(ranking)}` },
  ];
  // The second note of a comparison is the key to the text formats' columns.
  const top = report.shortlist ? undefined : request.top;
  const [comparison, key] = compared
    ? comparisonNotes(compared, top)
    : saved
      ? savedComparisonNotes(saved.report, top)
      : [];
  if (comparison) facts.push({ label: 'Compared with', text: comparison.replace(/^Compared with /, '') });
  const hasBands = listings.some(({ entries }) => entries.some(({ band }) => band));
  return {
    title: request.title ?? pageTitle(report, request),
    subject: subjectOf(open),
    answer: answerOf(report, request, listings),
    meaning: meaningOf(open),
    cautions: [
      ...sampleCautions(open),
      ...describeChosenPeople(report),
      ...[...report.caveats, ...(saved?.warnings ?? [])].map(factOf),
    ],
    notes: [
      hasBands ? `“Likely places” are ${BANDS_DEFINED}.` : WITHOUT_BANDS,
      'Compare scores within one table only.',
      ...describeCounts(report),
      ...describeStanding(report, request),
      ...describeFields(report),
      ...report.notes.map(factOf).filter((note) => note !== comparison && note !== key && note !== PERIODS_BY_STANDING),
    ],
    facts,
    provenance,
    fictional: dataset.sample,
    comparedWith: compared ? rankingTitle(compared.ranking) : saved && 'the saved report',
  };
}
