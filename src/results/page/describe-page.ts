/** The words above and beside the figures, for a reader who has never run the tool. */
import { parse } from 'node:path';
import { counted, listed } from '../../common/wording.js';
import { describeYears, UNNAMED } from '../../options/common.js';
import { describeOptions } from '../../options/describe.js';
import { describeMethod, describeSizes } from '../../rank/describe.js';
import { countProperty, isFiltered, type Ranking } from '../../rank/plan.js';
import { comparisonNotes, dataSentences, describeSources, firmnessNote } from '../heading.js';
import type { OpenRanking } from '../reader.js';
import type { Report, ReportRequest } from '../report.js';
import { savedComparisonNotes } from '../saved/saved-notes.js';
import { describeStandingOrder, goesByStanding, hasStanding, STANDING_DEFINED, standingWarning } from '../standing.js';
import type { PageText } from './page-text.js';

/** By the name of the source. One that is not named here still gets a sound page. */
const EXPLANATIONS: Readonly<Record<string, readonly string[]>> = {
  dblp: [
    'Co-authors link to each other, and authors to their venues. A score is high when many link to it who score highly themselves.',
    'It measures a place in this network, not the quality or the citations of anyone’s work.',
  ],
  wikipedia: ['An article scores highly when many articles link to it that score highly themselves.'],
};

function describeData({ dataset, ranking }: OpenRanking): string {
  const { sources, sample, counts, options } = dataset;
  const { singular, plural } = ranking.network.schema.records;
  const loadedWith = describeOptions(options);
  const more = dataSentences(dataset).join(' ');
  return (
    (sample ? 'The fictional sample' : describeSources(sources)) +
    `: ${counted(counts[plural], singular, plural)}` +
    (loadedWith && `, loaded with ${loadedWith}`) +
    (more && `. ${more.slice(0, -1)}`)
  );
}

function describeScale({ settings: { damping, base: given }, around }: Ranking): string {
  const whose = given === 'venues' ? 'Authors have no base score. Every venue' : 'Every entry';
  const base = Number((1 - damping).toPrecision(10));
  return (
    (around ? `Only ${around.name} has a base score, of ${base}.` : `${whose} has a base score of ${base}.`) +
    ` Each passes ${Number((100 * damping).toPrecision(10))}% of its score on along its links.` +
    ' Compare scores within one table only.'
  );
}

/** Names the counts that a ranking of some years or people does not narrow. */
function describeCounts({ open: { ranking }, sections }: Report): string[] {
  if (!isFiltered(ranking)) return [];
  return sections.flatMap(({ kind }) =>
    kind.counts
      .filter((count) => countProperty(ranking, kind, count) === count)
      .map((count) => `The ${count} of the ${kind.plural} are all that were loaded, in this ranking or not.`),
  );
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

function pageTitle({ open: { dataset, ranking }, sections, field }: Report, request: ReportRequest): string {
  const kinds = listed(sections.map(({ kind }) => kind.plural));
  const placed = rosterName(request.roster, request.affiliation);
  const ranked =
    rosterName(ranking.roster?.path, ranking.roster?.affiliation) ??
    rosterName(dataset.options.roster, dataset.options.affiliation);
  const years = describeYears(ranking.settings);
  return (
    (placed ? `The places of ${placed} among the ${kinds}` : `The most central ${kinds}`) +
    (ranked ? ` of ${ranked}` : '') +
    (field === undefined ? '' : ` in the field “${field}”`) +
    (ranking.around ? ` around ${ranking.around.name}` : '') +
    (years ? `, by ${years}` : '')
  );
}

function rankingTitle({ name }: Ranking): string {
  return name === UNNAMED ? 'the unnamed ranking' : `the ranking “${name}”`;
}

export function describePage(report: Report, request: ReportRequest): PageText {
  const { open, compared, saved } = report;
  const { dataset, ranking } = open;
  const { network, name } = ranking;
  const day = new Date(ranking.rankedAt).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const facts = [
    { label: 'Data', text: describeData(open) },
    { label: 'Ranked', text: describeSizes(ranking, ranking.sizes) },
    { label: 'Method', text: `PageRank, ${describeMethod(ranking)}` },
    { label: 'Computed', text: day },
  ];
  // The second note of a comparison is the key to the text formats' columns.
  const [comparison, key] = compared
    ? comparisonNotes(compared, request.top)
    : saved
      ? savedComparisonNotes(saved.report, request.top)
      : [];
  if (comparison) facts.push({ label: 'Compared with', text: comparison.replace(/^Compared with |\.$/g, '') });
  const notes = report.notes.filter((note) => note !== comparison && note !== key);
  return {
    title: pageTitle(report, request),
    subject: `${network.schema.title} · PageRank${name === UNNAMED ? '' : ` · ${name}`}`,
    facts,
    notes: [
      ...(EXPLANATIONS[network.schema.name] ?? []),
      describeScale(ranking),
      ...describeCounts(report),
      ...describeStanding(report, request),
      ...describeFields(report),
      ...notes,
      firmnessNote(open),
      ...(saved?.warnings ?? []),
    ],
    fictional: dataset.sample,
    comparedWith: compared ? rankingTitle(compared.ranking) : saved && 'the saved report',
  };
}
