/**
 * Decides which venues of the input each line of a list takes. A key takes its whole series. A name takes only the
 * publications that bear it, and only of one series: an acronym is often that of several conferences.
 */
import { groupedBy } from '../members.js';
import { placeOfLine } from '../tell-outcomes.js';
import type { SeenVenue, VenueCount, VenueLine, VenueList, VenueMatchedBy, VenueOutcome } from './types.js';
import { publicationsOf, VenueIndex, WAYS_TO_MATCH } from './venue-index.js';
import { formerName, initialsOf, nameForm, titleAgreement } from './venue-names.js';

/** Shares of a title's words. From the first on, proceedings confirm a line; below the second, they contradict it. */
const CONFIRMING = 0.65;
const CONTRADICTING = 0.4;
/** Of the series that share a name, one with this share of the publications is taken, with a warning. */
const DOMINANT = 0.9;
/** A shorter abbreviation, such as `J. Comput. Sci.`, fits several journals. */
const WORDS_OF_SURE_ABBREVIATION = 4;

interface Choice {
  readonly outcome: VenueOutcome['outcome'];
  readonly by?: VenueMatchedBy;
  readonly reason?: string;
  readonly venues: readonly SeenVenue[];
  readonly candidates: readonly SeenVenue[];
  readonly confirmed?: boolean;
}

export interface VenueMatch {
  readonly outcomes: readonly VenueOutcome[];
  /** Each venue to load, with the first line that takes it. */
  readonly taken: ReadonlyMap<SeenVenue, VenueLine>;
}

export function matchVenues(list: VenueList, seen: readonly SeenVenue[]): VenueMatch {
  const { lines, otherGrade } = list;
  const index = new VenueIndex(seen);
  const first = new Map(lines.map((line) => [line, choose(line, index)]));
  const claims = groupedBy(
    lines.flatMap((line) => first.get(line)!.venues.map((venue) => ({ line, venue }))),
    ({ venue }) => venue,
  );
  const choices = lines.map((line): Choice => {
    if (otherGrade.has(line)) return { outcome: 'otherGrade', venues: [], candidates: [] };
    const choice = first.get(line)!;
    if (choice.outcome === 'notFound') return { ...choice, candidates: [...choice.candidates, ...index.nearest(line)] };
    const rivals = new Set(choice.venues.flatMap((venue) => claims.get(venue)!.map((claim) => claim.line)));
    const others = [...rivals].filter((other) => meansAnother(line, other));
    return others.length === 0
      ? choice
      : settle(line, choice, new Map(others.map((other) => [other, first.get(other)!])));
  });

  const taken = new Map<SeenVenue, VenueLine>();
  choices.forEach(({ venues }, at) => venues.forEach((venue) => taken.has(venue) || taken.set(venue, lines[at])));
  const outcomes = choices.map(({ outcome, by, reason, venues, candidates, confirmed }, at): VenueOutcome => {
    const { line, sheet, text, grade, field } = lines[at];
    const notTaken = venues.length === 0 ? [] : index.seriesOf(venues[0]).filter((venue) => !taken.has(venue));
    const counts = { venues: countsOf(venues), notTaken: countsOf(notTaken), candidates: countsOf(candidates) };
    return { line, sheet, text, grade, field, outcome, by, reason, confirmed, ...counts };
  });
  return { outcomes, taken };
}

function countsOf(venues: readonly SeenVenue[]): VenueCount[] {
  return [...new Set(venues)].map(({ series, name, publications }) => ({ series, name, publications }));
}

function choose(line: VenueLine, index: VenueIndex): Choice {
  // A key that the input lacks is never made up for by the name beside it, which may be another venue's too.
  for (const by of line.series === undefined ? WAYS_TO_MATCH : (['series'] as const)) {
    const venues = index.find(line, by);
    if (venues.length === 0) continue;
    if (by !== 'series') return chooseByName(line, by, venues, index);
    const reason = line.isPartOfSeries
      ? 'the address is of one volume or paper, but all its series is taken'
      : undefined;
    return { outcome: reason ? 'loose' : 'matched', by, reason, venues, candidates: [] };
  }
  return { outcome: 'notFound', venues: [], candidates: [] };
}

function chooseByName(line: VenueLine, by: VenueMatchedBy, found: readonly SeenVenue[], index: VenueIndex): Choice {
  const agreementOf = (venues: readonly SeenVenue[]): number | undefined =>
    titleAgreement(
      line.title ?? '',
      venues.flatMap(({ titles }) => titles),
    );
  const isConfirmed = (venues: readonly SeenVenue[]): boolean =>
    (titleAgreement(
      line.title ?? '',
      venues.flatMap(({ name, titles }) => [name, ...titles]),
    ) ?? 0) >= CONFIRMING;
  const groups = [...groupedBy(found, ({ series }) => series ?? '').values()];
  const confirmed = groups.filter(isConfirmed);
  const dominant = groups.filter((group) => publicationsOf(group) >= DOMINANT * publicationsOf(found));
  const chosen =
    confirmed.length > 0 ? confirmed.flat() : by === 'abbreviation' && groups.length > 1 ? [] : dominant.flat();
  const namesakes = index.endingIn(line.name!).filter(({ series }) => !found.some((venue) => venue.series === series));
  const candidates = [...found.filter((venue) => !chosen.includes(venue)), ...namesakes];
  const leftOut = (reason: string): Choice => ({
    outcome: 'ambiguous',
    reason,
    venues: [],
    candidates: [...chosen, ...candidates],
  });
  if (chosen.length === 0) return leftOut('several series have this name');

  const former = nameForm(formerName(line.title ?? '') ?? '');
  const venues = [
    ...new Set([...chosen, ...index.seriesOf(chosen[0]).filter(({ name }) => former && nameForm(name) === former)]),
  ];
  if (confirmed.length > 0) return { outcome: 'matched', by, venues, candidates, confirmed: true };
  const contradiction = (agreementOf(chosen) ?? 1) < CONTRADICTING && `its proceedings are not titled "${line.title}"`;
  if (contradiction && (by !== 'name' || candidates.length > 0)) return leftOut(contradiction);
  if (namesakes.some((venue) => isConfirmed([venue]))) return leftOut('its full name is that of another series');
  const reason = contradiction || doubtAbout(by, chosen[0], candidates.length > 0);
  const isUnchecked = line.title !== undefined && by !== 'abbreviation' && chosen[0].kind === 'conference';
  return {
    outcome: reason ? 'loose' : 'matched',
    by,
    reason,
    venues,
    candidates,
    ...(isUnchecked && { confirmed: false }),
  };
}

function doubtAbout(by: VenueMatchedBy, { name }: SeenVenue, hasRivals: boolean): string | undefined {
  if (by === 'similarName') return 'the name is only similar';
  if (by === 'acronymAsKey') return 'no venue has this name, but a series has it as its key';
  if (by === 'abbreviation' && name.includes('.') && initialsOf(name).length < WORDS_OF_SURE_ABBREVIATION) {
    return 'so short an abbreviation may stand for another title';
  }
  return hasRivals ? 'another series has a name like it' : undefined;
}

/** Whether two lines that find the same venue seem to be about different ones, as CORE's two lines for `FSE` are. */
function meansAnother(line: VenueLine, other: VenueLine): boolean {
  if (line.series !== undefined && other.series !== undefined) {
    return line.name !== undefined && other.name !== undefined && nameForm(line.name) !== nameForm(other.name);
  }
  const [title, otherTitle] = [line, other].map(
    (one) => one.title ?? (/ .* /.test(one.name ?? '') ? one.name : undefined),
  );
  if (title === undefined || otherTitle === undefined) return false;
  const differ = (a: string, b: string): boolean => (titleAgreement(a, [b]) ?? 1) < CONFIRMING;
  return differ(title, otherTitle) && differ(otherTitle, title);
}

/** What is left to a line when `others` claim its venues too. */
function settle(line: VenueLine, choice: Choice, others: ReadonlyMap<VenueLine, Choice>): Choice {
  const bears = ({ name = '' }: VenueLine, venue: SeenVenue): boolean => nameForm(name) === nameForm(venue.name);
  if (choice.by === 'series') {
    // dblp files some conferences under another's key, so CCF gives both one address. Their names tell them apart.
    const sharing = [...others.keys()].filter(({ series }) => series !== undefined);
    const own = choice.venues.filter((venue) => bears(line, venue));
    const isGuest = own.length > 0 && !own.includes(choice.venues[0]);
    const venues = isGuest ? own : choice.venues.filter((venue) => !sharing.some((other) => bears(other, venue)));
    if (sharing.length === 0) return choice;
    const reason = `${placeOfLine(sharing[0])} has the same key or address`;
    const isHostTaken = !isGuest && !venues.includes(choice.venues[0]);
    if (isHostTaken) return { outcome: 'ambiguous', reason, venues: [], candidates: choice.venues.slice(0, 1) };
    return { ...choice, outcome: 'loose', reason, venues };
  }
  const sureness = ({ confirmed, by }: Choice): number => (confirmed ? 0.5 : WAYS_TO_MATCH.indexOf(by!));
  const [rival] = [...others].find(([, other]) => sureness(other) <= sureness(choice)) ?? [];
  if (rival === undefined) return choice;
  const reason = `${placeOfLine(rival)} ("${rival.title ?? rival.text}") fits the same venue`;
  return { outcome: 'ambiguous', reason, venues: [], candidates: [...choice.venues, ...choice.candidates] };
}
