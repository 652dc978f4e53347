/** `dblp groups`. */
import { UsageError } from '../common/errors.js';
import { factOf, noteText } from '../common/note.js';
import { counted } from '../common/wording.js';
import type { RosterOutcome } from '../names/types.js';
import { checkOptions, refuseTogether } from '../options/check.js';
import { isBare, type ReportFormat } from '../options/formats.js';
import { DEFAULT_PARTNERS, GROUPS_OPTIONS, type GroupsKind } from '../options/groups.js';
import type { OptionsOf } from '../options/option.js';
import { summarize, type RankingSummary } from '../rank/describe.js';
import { warnOfCaveats } from '../results/coverage/caveats.js';
import { buildReview } from '../results/groups/build-review.js';
import { describeLeftOut } from '../results/groups/describe-review.js';
import type { Review } from '../results/groups/review.js';
import { holdsOnlyChosenPeople, reviewCaveats, reviewWords } from '../results/groups/review-notes.js';
import { NO_PERIODS } from '../results/periods.js';
import { provenanceForScripts, type Provenance } from '../results/provenance.js';
import { rememberingPlaces } from '../results/remembered-places.js';
import { storedGroupsReader } from '../results/stored/groups.js';
import { openRanking } from '../results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { renderReview, type ShownReview } from './groups-output.js';
import { affiliationsFinder, groupsFinder } from './groups-people.js';
import { historyOfRanking } from './history.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';
import { printedOrWritten, tableDestination } from './table-output.js';

export type GroupsOptions = OptionsOf<typeof GROUPS_OPTIONS>;

export interface GroupsDocument extends Review {
  readonly ranking: RankingSummary;
  /** What became of each line. */
  readonly roster?: readonly RosterOutcome[];
  readonly notes: readonly string[];
  readonly caveats: readonly string[];
  readonly cautions: readonly string[];
  readonly provenance: Provenance;
  readonly files?: readonly string[];
}

/** For more people, years and partners take far longer than the rest, so they are read only if they are asked for. */
const MOST_WITH_DETAILS = 2000;
const BYTES_PER_PERSON = 5000;

export async function groups(session: Session, given: GroupsOptions): Promise<Shown<GroupsDocument, ShownReview>> {
  const { reporter } = session;
  const options = checkOptions(GROUPS_OPTIONS, given);
  const destination = tableDestination(session, 'groups', GROUPS_OPTIONS, options);
  const { format } = destination;
  const kind = kindOf(options, format);
  const top = options.top ?? (options.all || isBare(format) || format === 'xlsx' ? Infinity : DEFAULT_PARTNERS);
  const findPeople = await groupsFinder(options, reporter);
  const findKnown =
    options.affiliations === undefined ? undefined : await affiliationsFinder(options.affiliations, reporter);

  const open = await openRanking(await session.connect(), DBLP_NETWORK, options.ranking);
  const isOfPartners = kind === 'partners' || kind === 'institutions';
  const withoutOthers = holdsOnlyChosenPeople(open);
  if (withoutOthers && (isOfPartners || findKnown)) throw new UsageError(noteText(withoutOthers));
  if (kind.endsWith('periods') && !open.periods) throw new UsageError(NO_PERIODS);
  const { found, caveats: ofGroups, ...people } = await findPeople(open);
  const caveats = reviewCaveats(open, found);
  warnOfCaveats(caveats.ofData, reporter);
  const isSmall = people.listed.length <= MOST_WITH_DETAILS;
  const withPartners = !withoutOthers && (isOfPartners || (kind === 'all' && (isSmall || findKnown !== undefined)));
  const withYears = kind === 'years' || (kind === 'all' && (isSmall || format === 'html'));
  const known = withPartners ? await findKnown?.(open) : undefined;
  const partners = withPartners ? { top, known } : undefined;
  const placed = format === 'html' ? rememberingPlaces(open) : open;
  const reader = storedGroupsReader(open);
  const review = await buildReview(placed, reader, { ...people, partners, withYears }, reporter);
  if (review.total.people === 0)
    throw new UsageError(['Nobody on the list can be counted.', ...describeLeftOut(review)].join(' '));

  const tooMany = {
    fact: `Partners were not read, since the list has more than ${counted(MOST_WITH_DETAILS, 'person', 'people')}.`,
    advice: '--only chooses some groups, and --kind partners reads them for all.',
  };
  const ofPartners = known?.note ?? (kind === 'all' && !withPartners ? (withoutOthers ?? tooMany) : undefined);
  const words = reviewWords(open, review, [...caveats.ofData, ...caveats.ofMatches, ...ofGroups], ofPartners);
  const history = await historyOfRanking({ open }, { command: 'groups', declared: GROUPS_OPTIONS, options });
  const document: GroupsDocument = {
    ranking: summarize(open.ranking),
    ...review,
    bridges: review.bridges.slice(0, top),
    roster: found.outcomes,
    notes: [...words.omissions, ...words.notes.map(noteText)],
    caveats: words.caveats.map(factOf),
    cautions: [...words.cautions, ...words.ofPeriods],
    provenance: provenanceForScripts(history),
  };
  const { title } = options;
  const shown = { ...people, open: placed, review, words, history, kind, top, reader, found, ofPartners, title };
  const content = renderReview(session, destination, shown);
  const bytes = people.listed.length * BYTES_PER_PERSON;
  return { ...(await printedOrWritten(session, destination, document, content, bytes)), shown };
}

function kindOf(options: GroupsOptions, format: ReportFormat): GroupsKind | 'all' {
  refuseTogether(options, 'top', ['all']);
  const kind = options.kind ?? (isBare(format) ? 'groups' : 'all');
  if (kind === 'all' && isBare(format))
    throw new UsageError(`A ${format} holds one table. Choose another --kind, or --format xlsx for all of them.`);
  if (kind !== 'all' && format === 'html') throw new UsageError('The page is of the whole review. Leave out --kind.');
  if (kind !== 'all' && options.title !== undefined)
    throw new UsageError('A single table has no place for --title. Leave it out, or choose --format html or xlsx.');
  return kind;
}
