/** Decides which venues of the input each line of a list takes, where lines may also stand in each other's way. */
import { quoted } from '../../common/wording.js';
import { groupedBy } from '../members.js';
import { placeOfLine } from '../tell-outcomes.js';
import { withJournal, type ChoiceWithJournal } from './add-journals.js';
import { chooseVenue, CONFIRMING, kindsListedIn, type Choice } from './choose-venue.js';
import type { SeenVenue, VenueCount, VenueLine, VenueList, VenueOutcome } from './types.js';
import { publicationsOf, VenueIndex, WAYS_TO_MATCH } from './venue-index.js';
import { nameForm } from './venue-names.js';

/** Of the different lines that find one venue equally surely, each is compared with this many. All would be slow. */
const MOST_RIVALS = 20;

/** What a line would take if it stood alone. */
interface Claim {
  readonly line: VenueLine;
  readonly choice: ChoiceWithJournal;
}

export interface VenueMatch {
  readonly outcomes: readonly VenueOutcome[];
  /** Each venue to load, with the first line that takes it. */
  readonly taken: ReadonlyMap<SeenVenue, VenueLine>;
}

export function matchVenues(list: VenueList, seen: readonly SeenVenue[]): VenueMatch {
  const { lines, otherGrade, superseded } = list;
  const index = new VenueIndex(seen);
  const current = lines.filter((line) => !superseded.has(line));
  const kindsListed = kindsListedIn(current);
  // A list of papers names each venue many times. The first of such lines stands for all.
  const repeats = groupedBy(current, ({ series, isPartOfSeries, name, title, kind }) =>
    JSON.stringify([series, isPartOfSeries, name, title, kind]),
  );
  const claims = [...repeats.values()].map(([line]): Claim => ({
    line,
    choice: withJournal(line, chooseVenue(line, index, kindsListed), index),
  }));
  const [namesOfKeys, rivals] = [namesByKey(claims), rivalsByVenue(claims)];
  const decide = ({ line, choice }: Claim): ChoiceWithJournal => {
    if (choice.outcome === 'notFound') return { ...choice, candidates: index.nearest(line) };
    return choice.by === 'series'
      ? settleKey(line, choice, namesOfKeys.get(choice.venues[0]))
      : settleName(line, choice, rivals, index);
  };
  const decisionOf = new Map<VenueLine, ChoiceWithJournal>();
  [...repeats.values()].forEach((same, at) => {
    let decision: ChoiceWithJournal | undefined;
    for (const line of same) if (!otherGrade.has(line)) decisionOf.set(line, (decision ??= decide(claims[at])));
  });
  const decisions = lines.map(
    (line): ChoiceWithJournal =>
      decisionOf.get(line) ?? {
        outcome: otherGrade.has(line) ? 'otherGrade' : 'superseded',
        venues: [],
        candidates: [],
      },
  );

  const taken = new Map<SeenVenue, VenueLine>();
  const take = (venues: readonly SeenVenue[] = [], at: number): void =>
    venues.forEach((venue) => taken.has(venue) || taken.set(venue, lines[at]));
  decisions.forEach(({ venues }, at) => take(venues, at));
  const listed = new Set(taken.keys());
  decisions.forEach(({ journal }, at) => take(journal?.taken, at));
  const outcomes = decisions.map(
    ({ outcome, by, reason, venues, candidates, confirmed, journal }, at): VenueOutcome => {
      const { line, sheet, text, grade, field } = lines[at];
      const isLeft = (venue: SeenVenue): boolean => !taken.has(venue);
      // A journal that has a line of its own needs no word.
      const [added] = countsOf(journal?.taken.filter((venue) => !listed.has(venue)) ?? []);
      const [left] = countsOf(journal?.notTaken.filter(isLeft) ?? []);
      return {
        ...{ line, sheet, text, grade, field, outcome, by, reason, confirmed },
        venues: countsOf([...venues, ...(journal?.taken ?? [])]),
        notTaken: countsOf(venues.length === 0 ? [] : index.seriesOf(venues[0]).filter(isLeft)),
        candidates: countsOf(candidates),
        ...((added || left) && { journal: { issues: journal!.issues, taken: added, notTaken: left } }),
      };
    },
  );
  return { outcomes, taken };
}

/** The issues of one journal are counted together. */
function countsOf(venues: readonly SeenVenue[]): VenueCount[] {
  const groups = groupedBy(new Set(venues), ({ series, name }) => `${series}\t${name}`).values();
  return [...groups].map((same) => ({
    series: same[0].series,
    name: same[0].name,
    publications: publicationsOf(same),
  }));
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

function uncertainty({ confirmed, by }: Choice): number {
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
      const asSure = known.filter(({ choice }) => uncertainty(choice) === uncertainty(claim.choice));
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
    .filter((other) => (other.line.edition?.year ?? Infinity) >= (line.edition?.year ?? 0))
    .find((other) => uncertainty(other.choice) <= uncertainty(choice) && meansAnother(fullNameOf(other.line)!))?.line;
  if (rival === undefined) return choice;
  const reason = `${placeOfLine(rival)} (${quoted(rival.title ?? rival.text)}) fits the same venue`;
  return { outcome: 'ambiguous', reason, venues: [], candidates: [...choice.venues, ...choice.candidates] };
}
