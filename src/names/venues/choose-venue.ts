/**
 * What one line of a list would take if it stood alone. A key takes its whole series. Otherwise the full name counts
 * first, since an acronym is often that of a journal and of several conferences. A name takes only the publications
 * that bear it, and only of one series.
 */
import { quoted } from '../../common/wording.js';
import { groupedBy } from '../members.js';
import type { SeenVenue, VenueLine, VenueMatchedBy, VenueOutcome } from './types.js';
import { publicationsOf, WAYS_TO_MATCH, type VenueIndex } from './venue-index.js';
import {
  distinctiveForm,
  distinctiveWords,
  formerName,
  initialsOf,
  isAcronymOf,
  kindOfLine,
  nameForm,
  similarForm,
} from './venue-names.js';

/** Shares of a title's words. From the first on, proceedings confirm a line; below the second, they contradict it. */
export const CONFIRMING: number = 0.65;
const CONTRADICTING = 0.4;
/** Of the series that share a name, one with this share of the publications is taken, with a warning. */
const DOMINANT = 0.9;
/** A shorter abbreviation, such as `J. Comput. Sci.`, fits several journals. */
const WORDS_OF_SURE_ABBREVIATION = 4;
/** A match is in doubt if another candidate has this many times its publications. */
export const FAR_LARGER: number = 10;

export interface Choice {
  readonly outcome: VenueOutcome['outcome'];
  readonly by?: VenueMatchedBy;
  readonly reason?: string;
  readonly venues: readonly SeenVenue[];
  readonly candidates: readonly SeenVenue[];
  readonly confirmed?: boolean;
}

/** Whether a list shows that it has some journals, or that it is one of conferences. */
type KindsListed = 'journals' | 'conferences' | undefined;

type Venues = readonly SeenVenue[];

export const NOT_FOUND: Choice = { outcome: 'notFound', venues: [], candidates: [] };

function bySeries(venues: Venues): SeenVenue[][] {
  return [...groupedBy(venues, ({ series }) => series ?? '').values()];
}

function dominantAmong(groups: readonly SeenVenue[][]): SeenVenue[][] {
  const all = publicationsOf(groups.flat());
  return groups.filter((group) => publicationsOf(group) >= DOMINANT * all);
}

export function leftOut(reason: string, candidates: Venues): Choice {
  return { outcome: 'ambiguous', reason, venues: [], candidates };
}

export function inDoubt(choice: Choice, reason: string, others: Venues = []): Choice {
  const candidates = [...others, ...choice.candidates].filter((venue) => !choice.venues.includes(venue));
  return { ...choice, outcome: 'loose', reason, candidates };
}

export function kindsListedIn(lines: readonly VenueLine[]): KindsListed {
  const kinds = lines.map(kindOfLine);
  if (kinds.includes('journal')) return 'journals';
  return kinds.filter((kind) => kind === 'conference').length * 2 > kinds.length ? 'conferences' : undefined;
}

export function chooseVenue(line: VenueLine, index: VenueIndex, kindsListed: KindsListed): Choice {
  // A key that the input lacks is never made up for by the name beside it, which may be another venue's too.
  if (line.series !== undefined) return chooseByKey(line, index);
  const choice = weigh(line, chooseJournal(line, index), chooseByName(line, index), kindsListed);
  if (choice.venues.length === 0) return choice;
  const far = FAR_LARGER * publicationsOf(choice.venues);
  const larger = WAYS_TO_MATCH.flatMap((by) => index.find(line, by)).filter(
    ({ series, publications }) => publications >= far && series !== choice.venues[0].series,
  );
  return larger.length > 0 ? inDoubt(choice, choice.reason ?? 'a far larger venue has a name like it', larger) : choice;
}

function chooseByKey(line: VenueLine, index: VenueIndex): Choice {
  const venues = index.find(line, 'series');
  if (venues.length === 0) return NOT_FOUND;
  const choice: Choice = { outcome: 'matched', by: 'series', venues, candidates: [] };
  if (!line.isPartOfSeries) return choice;
  return inDoubt(choice, 'the address is of one volume or paper, but all its series is taken');
}

/** Between the journal that has the line's full name, and whatever else its names find. */
function weigh(line: VenueLine, journal: Choice, other: Choice, kindsListed: KindsListed): Choice {
  const [first] = other.venues;
  const mayBeJournal = kindOfLine(line) === undefined && kindsListed === 'journals';
  if (journal.outcome === 'notFound') {
    // The journal may be missing from the input.
    return mayBeJournal && other.outcome === 'matched' && other.confirmed === false
      ? inDoubt(other, 'the full name may be that of a journal')
      : other;
  }
  const journals = journal.outcome === 'ambiguous' ? journal.candidates : journal.venues;
  if (first === undefined || journals.includes(first)) return journal;
  const [own, others] = [publicationsOf(journals), publicationsOf(other.venues)];
  const reason = 'a journal and another venue both fit';
  // With one name to go by, dblp's own spelling of the larger venue wins.
  const isOtherMeant =
    line.title === undefined
      ? other.by === 'name' && others >= own
      : isConferenceMeant(line, other, journals, kindsListed);
  if (isOtherMeant) return own * FAR_LARGER < others && !line.title ? other : inDoubt(other, reason, journals);
  const isRival = first.kind !== 'journal' && others * FAR_LARGER >= own && journal.outcome !== 'ambiguous';
  return isRival ? inDoubt(journal, reason, other.venues) : journal;
}

/** On a list of conferences, or in `ICML, Machine Learning`, whose acronym cannot be the journal's. */
function isConferenceMeant(line: VenueLine, other: Choice, journals: Venues, kindsListed: KindsListed): boolean {
  if (other.venues[0].kind !== 'conference') return false;
  if (kindsListed === 'conferences' && other.confirmed) return true;
  const hasAcronym = other.venues.some(({ name }) => nameForm(name) === nameForm(line.name!));
  return hasAcronym && !isAcronymOf(line.name!, line.title!) && !journals.some((venue) => hasKey(venue, line));
}

function hasKey({ series = '' }: SeenVenue, { name = '' }: VenueLine): boolean {
  return similarForm(series.split('/')[1] ?? '') === similarForm(name);
}

function chooseJournal(line: VenueLine, index: VenueIndex): Choice {
  if (line.kind === 'conference') return NOT_FOUND;
  const fullName = { ...line, name: line.title ?? line.name, title: undefined, kind: 'journal' as const };
  const named = index.find(fullName, 'name');
  const found = [...new Set([...named, ...index.find(fullName, 'abbreviation')])];
  if (found.length === 0) return NOT_FOUND;
  const groups = bySeries(found);
  const keyed = groups.filter(([venue]) => hasKey(venue, line));
  const exact = groups.filter((group) => group.some((venue) => named.includes(venue)));
  const [venues] = keyed.length > 0 ? keyed : groups.length === 1 ? groups : dominantAmong(exact);
  if (venues === undefined) return leftOut('several series have this name', found);
  const candidates = found.filter((venue) => !venues.includes(venue));
  const by = exact.includes(venues) ? 'name' : 'abbreviation';
  const reason = keyed.length > 0 ? undefined : doubtAbout(by, venues[0], candidates.length > 0);
  return { outcome: reason ? 'loose' : 'matched', by, reason, venues, candidates };
}

/** Beside what the acronym finds, the full name adds no other series but that of a conference of some size. */
function findNamed(line: VenueLine, by: VenueMatchedBy, index: VenueIndex): Venues {
  const byAcronym = index.find({ ...line, title: undefined, kind: kindOfLine(line) }, by);
  const isRival = ({ kind, publications }: SeenVenue): boolean =>
    kind === 'conference' && publications * FAR_LARGER >= publicationsOf(byAcronym);
  const found = index.find(line, by);
  if (line.title === undefined || byAcronym.length === 0) return found;
  return found.filter((venue) => byAcronym.some(({ series }) => series === venue.series) || isRival(venue));
}

function chooseByName(line: VenueLine, index: VenueIndex): Choice {
  const by = WAYS_TO_MATCH.find((way) => index.find(line, way).length > 0);
  const named = by === undefined ? [] : findNamed(line, by, index);
  const alike = kindOfLine(line) === 'journal' ? [] : index.conferencesLike(line);
  const isOfNamed = ({ series }: SeenVenue): boolean => named.some((venue) => venue.series === series);
  // In some years dblp spells the acronym out.
  const speltOut = alike.filter(
    (venue) => isOfNamed(venue) && distinctiveForm(venue.name) === distinctiveForm(line.title ?? ''),
  );
  const found = [...new Set([...named, ...speltOut])];
  const titlesOf = (venues: Venues): string[] => venues.flatMap(({ titles }) => titles);
  const agreementOf = (titles: readonly string[]): number | undefined =>
    index.titles.agreement(line.title ?? '', titles);
  const isConfirmed = (venues: Venues): boolean =>
    (agreementOf([...venues.map(({ name }) => name), ...titlesOf(venues)]) ?? 0) >= CONFIRMING;
  const isContradicted = (venues: Venues): boolean => (agreementOf(titlesOf(venues)) ?? 1) < CONTRADICTING;

  const groups = bySeries(found);
  const confirmed = groups.filter(isConfirmed);
  const open = groups.some((group) => !isContradicted(group))
    ? groups.filter((group) => !isContradicted(group))
    : groups;
  const chosen = (
    confirmed.length > 0 ? confirmed : by === 'abbreviation' && groups.length > 1 ? [] : dominantAmong(open)
  ).flat();
  const isTiny = (venues: Venues): boolean => publicationsOf(venues) * FAR_LARGER < publicationsOf(chosen);
  const namesakes = bySeries(alike.filter((venue) => !isOfNamed(venue))).filter(
    (group) => !isTiny(group) || isContradicted(chosen),
  );
  const candidates = [...found.filter((venue) => !chosen.includes(venue)), ...namesakes.flat()];

  const hasWordsOfName = ({ name }: SeenVenue): boolean =>
    line.title === undefined &&
    distinctiveWords(line.name!).length > 1 &&
    distinctiveForm(name) === distinctiveForm(line.name!);
  // dblp may know the conference by its full name, or by the acronym after that of an organiser.
  const [titled, ...alsoTitled] = namesakes.filter((group) => isConfirmed(group) || group.some(hasWordsOfName));
  const isTitledMeant =
    titled !== undefined &&
    confirmed.length === 0 &&
    alsoTitled.length === 0 &&
    (isContradicted(chosen) || publicationsOf(titled) >= publicationsOf(chosen.length > 0 ? chosen : found));
  if (isTitledMeant) {
    return inDoubt({ ...NOT_FOUND, by: 'similarName', venues: titled }, 'only the full name fits', [
      ...chosen,
      ...candidates,
    ]);
  }
  if (by === undefined) return NOT_FOUND;
  if (chosen.length === 0) return leftOut('several series have this name', candidates);

  const former = nameForm(formerName(line.title ?? '') ?? '');
  const formerly = index.seriesOf(chosen[0]).filter(({ name }) => former && nameForm(name) === former);
  const choice: Choice = { outcome: 'matched', by, venues: [...new Set([...chosen, ...formerly])], candidates };
  if (confirmed.length > 0) {
    const isSettled = open.every((group) => confirmed.includes(group) || isTiny(group) || titlesOf(group).length > 0);
    return { ...(isSettled ? choice : inDoubt(choice, 'another series has this name')), confirmed: true };
  }
  const contradiction = isContradicted(chosen) && `its proceedings are not titled ${quoted(line.title!)}`;
  if (contradiction && (by !== 'name' || candidates.length > 0))
    return leftOut(contradiction, [...chosen, ...candidates]);
  const reason = contradiction || doubtAbout(by, chosen[0], candidates.length > 0);
  const isUnchecked = line.title !== undefined && by !== 'abbreviation' && chosen[0].kind === 'conference';
  return { ...(reason ? inDoubt(choice, reason) : choice), ...(isUnchecked && { confirmed: false }) };
}

function doubtAbout(by: VenueMatchedBy, { name }: SeenVenue, hasRivals: boolean): string | undefined {
  if (by === 'similarName') return 'the name is only similar';
  if (by === 'acronymAsKey') return 'no venue has this name, but a series has it as its key';
  if (by === 'abbreviation' && name.includes('.') && initialsOf(name).length < WORDS_OF_SURE_ABBREVIATION) {
    return 'so short an abbreviation may stand for another title';
  }
  return hasRivals ? 'another series has a name like it' : undefined;
}
