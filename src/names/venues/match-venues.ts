/**
 * Decides which venues of the input each line of a list takes. A key takes its whole series. A name takes only the
 * publications that bear it, and only of one series: an acronym is often that of several conferences.
 */
import { quoted } from '../../common/wording.js';
import { groupedBy } from '../members.js';
import { placeOfLine } from '../tell-outcomes.js';
import type { SeenVenue, VenueCount, VenueLine, VenueList, VenueMatchedBy, VenueOutcome } from './types.js';
import { publicationsOf, VenueIndex, WAYS_TO_MATCH } from './venue-index.js';
import { formerName, initialsOf, nameForm } from './venue-names.js';

/** Shares of a title's words. From the first on, proceedings confirm a line; below the second, they contradict it. */
const CONFIRMING = 0.65;
const CONTRADICTING = 0.4;
/** Of the series that share a name, one with this share of the publications is taken, with a warning. */
const DOMINANT = 0.9;
/** A shorter abbreviation, such as `J. Comput. Sci.`, fits several journals. */
const WORDS_OF_SURE_ABBREVIATION = 4;
/** Of the different lines that find one venue equally surely, each is compared with this many. All would be slow. */
const MOST_RIVALS = 20;

interface Choice {
  readonly outcome: VenueOutcome['outcome'];
  readonly by?: VenueMatchedBy;
  readonly reason?: string;
  readonly venues: readonly SeenVenue[];
  readonly candidates: readonly SeenVenue[];
  readonly confirmed?: boolean;
}

/** What a line would take if it stood alone. */
interface Claim {
  readonly line: VenueLine;
  readonly choice: Choice;
}

export interface VenueMatch {
  readonly outcomes: readonly VenueOutcome[];
  /** Each venue to load, with the first line that takes it. */
  readonly taken: ReadonlyMap<SeenVenue, VenueLine>;
}

export function matchVenues(list: VenueList, seen: readonly SeenVenue[]): VenueMatch {
  const { lines, otherGrade } = list;
  const index = new VenueIndex(seen);
  // A list of papers names each venue many times. The first of such lines stands for all.
  const repeats = groupedBy(lines, ({ series, isPartOfSeries, name, title, kind }) =>
    JSON.stringify([series, isPartOfSeries, name, title, kind]),
  );
  const claims = [...repeats.values()].map(([line]): Claim => ({ line, choice: choose(line, index) }));
  const [namesOfKeys, rivals] = [namesByKey(claims), rivalsByVenue(claims)];
  const settled = ({ line, choice }: Claim): Choice => {
    if (choice.outcome === 'notFound') return { ...choice, candidates: [...choice.candidates, ...index.nearest(line)] };
    return choice.by === 'series'
      ? settleKey(line, choice, namesOfKeys.get(choice.venues[0]))
      : settleName(line, choice, rivals, index);
  };
  const choiceOf = new Map<VenueLine, Choice>();
  [...repeats.values()].forEach((same, at) => {
    let choice: Choice | undefined;
    for (const line of same) if (!otherGrade.has(line)) choiceOf.set(line, (choice ??= settled(claims[at])));
  });
  const choices = lines.map(
    (line): Choice => choiceOf.get(line) ?? { outcome: 'otherGrade', venues: [], candidates: [] },
  );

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
    index.titles.agreement(
      line.title ?? '',
      venues.flatMap(({ titles }) => titles),
    );
  const isConfirmed = (venues: readonly SeenVenue[]): boolean =>
    (index.titles.agreement(
      line.title ?? '',
      venues.flatMap(({ name, titles }) => [name, ...titles]),
    ) ?? 0) >= CONFIRMING;
  const groups = [...groupedBy(found, ({ series }) => series ?? '').values()];
  const confirmed = groups.filter(isConfirmed);
  const publications = publicationsOf(found);
  const dominant = groups.filter((group) => publicationsOf(group) >= DOMINANT * publications);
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
  const contradiction =
    (agreementOf(chosen) ?? 1) < CONTRADICTING && `its proceedings are not titled ${quoted(line.title!)}`;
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

/** For the largest venue of each series: the names that stand beside its key, each with the first line that has it. */
function namesByKey(claims: readonly Claim[]): Map<SeenVenue, Map<string, VenueLine>> {
  const namesOfKeys = new Map<SeenVenue, Map<string, VenueLine>>();
  for (const { line, choice } of claims) {
    if (choice.by !== 'series' || line.name === undefined) continue;
    const names = namesOfKeys.get(choice.venues[0]) ?? new Map<string, VenueLine>();
    const form = nameForm(line.name);
    if (!names.has(form)) namesOfKeys.set(choice.venues[0], names.set(form, line));
  }
  return namesOfKeys;
}

/** dblp files some conferences under another's key, so CCF gives both one address. Their names tell them apart. */
function settleKey(line: VenueLine, choice: Choice, names?: ReadonlyMap<string, VenueLine>): Choice {
  if (line.name === undefined || names === undefined || names.size === 1) return choice;
  const form = nameForm(line.name);
  const [first, second] = names.values();
  const own = choice.venues.filter(({ name }) => nameForm(name) === form);
  const isGuest = own.length > 0 && !own.includes(choice.venues[0]);
  const venues = isGuest
    ? own
    : choice.venues.filter((venue) => own.includes(venue) || !names.has(nameForm(venue.name)));
  const reason = `${placeOfLine(names.get(form) === first ? second : first)} has the same key or address`;
  const isHostTaken = !isGuest && !venues.includes(choice.venues[0]);
  if (isHostTaken) return { outcome: 'ambiguous', reason, venues: [], candidates: choice.venues.slice(0, 1) };
  return { ...choice, outcome: 'loose', reason, venues };
}

/** Lower is surer. */
function sureness({ confirmed, by }: Choice): number {
  return confirmed ? 0.5 : WAYS_TO_MATCH.indexOf(by!);
}

function fullNameOf({ name = '', title }: VenueLine): string | undefined {
  return title ?? (/ .* /.test(name) ? name : undefined);
}

/** The lines with a full name that claim each venue, in their order. */
function rivalsByVenue(claims: readonly Claim[]): Map<SeenVenue, Claim[]> {
  const rivals = new Map<SeenVenue, Claim[]>();
  for (const claim of claims.filter(({ line }) => fullNameOf(line) !== undefined)) {
    for (const venue of claim.choice.venues) {
      const known = rivals.get(venue) ?? [];
      const asSure = known.filter(({ choice }) => sureness(choice) === sureness(claim.choice));
      if (asSure.length < MOST_RIVALS) rivals.set(venue, [...known, claim]);
    }
  }
  return rivals;
}

/** A line gives way to one that finds its venue as surely and seems to be about another, as with CORE's two `FSE`. */
function settleName(
  line: VenueLine,
  choice: Choice,
  rivals: ReadonlyMap<SeenVenue, readonly Claim[]>,
  { titles }: VenueIndex,
): Choice {
  const title = fullNameOf(line);
  if (title === undefined) return choice;
  const differ = (a: string, b: string): boolean => (titles.agreement(a, [b]) ?? 1) < CONFIRMING;
  const meansAnother = (other: string): boolean => differ(title, other) && differ(other, title);
  const rival = choice.venues
    .flatMap((venue) => rivals.get(venue) ?? [])
    .find((other) => sureness(other.choice) <= sureness(choice) && meansAnother(fullNameOf(other.line)!))?.line;
  if (rival === undefined) return choice;
  const reason = `${placeOfLine(rival)} (${quoted(rival.title ?? rival.text)}) fits the same venue`;
  return { outcome: 'ambiguous', reason, venues: [], candidates: [...choice.venues, ...choice.candidates] };
}
