/**
 * What follows from a data set's coverage for the answer of each command, and only where it does follow. A person page
 * holds all of its owner's papers. So an owner's papers and co-authors are complete, and so is a pair with one owner in
 * it. A place among everyone never is, since everyone else has only the papers that they share with an owner.
 */
import { noteText, type Caveat } from '../../common/note.js';
import type { Reporter } from '../../common/reporter.js';
import { flagOf, listed } from '../../common/wording.js';
import { isSelection, withoutOwnPage, type Coverage, type JoinedPerson, type KeyedName } from '../../input/coverage.js';
import { listMany } from '../../names/tell-outcomes.js';
import type { RosterOutcome } from '../../names/types.js';
import { READ_OPTIONS } from '../../options/load.js';
import { isGiven, namesWhere } from '../../options/option.js';
import type { Dataset } from '../../store/dataset.js';
import type { OpenRanking } from '../reader.js';
import { coverageOf, describeCoverage } from './coverage.js';

type RankedData = Pick<OpenRanking, 'dataset' | 'ranking'>;

interface ListedPeople {
  readonly members: readonly JoinedPerson[];
  /** Only a roster has them. */
  readonly outcomes?: readonly RosterOutcome[];
}

const CHOOSE_PEOPLE = ['roster', 'affiliation'];
const LOSE_MANY_PEOPLE = [...CHOOSE_PEOPLE, 'topic', 'venues'];
const LOAD_DUMP = 'For everyone\'s papers, load the dump, which "dblp download" fetches.';
const LOAD_AGAIN = 'Run "dblp load" on the same input again to record it.';

const CONFLICTS_MISSED = 'conflicts may be missed';

export function warnOfCaveats(caveats: readonly Caveat[], reporter: Reporter): void {
  for (const caveat of caveats) reporter.warn(noteText(caveat));
}

/** For whatever shows places. `roster` holds the people who are shown, if not all of the ranking are. */
export function reportCaveats(sources: { open: RankedData; compared?: RankedData; roster?: ListedPeople }): Caveat[] {
  const { open, compared = open, roster = open.ranking.roster } = sources;
  if (open.ranking.network.schema.name !== 'dblp') return [];
  const isAmongChosen = open.ranking.roster !== undefined && compared.ranking.roster !== undefined;
  return placeCaveats(open.dataset, isAmongChosen, roster);
}

/** For `explain`. `author` is the key and name of the one who is explained, unless that is a venue. */
export function explainCaveats(open: RankedData, author?: KeyedName & Pick<JoinedPerson, 'disambiguation'>): Caveat[] {
  const member = open.ranking.roster?.members.find(({ key }) => key === author?.key);
  return reportCaveats({ open, roster: author && { members: [member ?? { ...author, keys: [author.key] }] } });
}

/** For a shipped query, which may be about anybody in the graph. */
export function queryCaveats(dataset: Dataset): Caveat[] {
  return placeCaveats(dataset, false);
}

/** For `conflicts`: the pairs of a member with one of `against`, which may be the same list. */
export function conflictCaveats(dataset: Dataset, own: ListedPeople, against: ListedPeople | 'everyone'): Caveat[] {
  const coverage = coverageOf(dataset);
  const ours = withoutOwnPage(coverage, own.members);
  const theirs = against === 'everyone' ? undefined : withoutOwnPage(coverage, against.members);
  const pairedWith = (others: readonly KeyedName[]) => (one: KeyedName) => others.some(({ key }) => key !== one.key);
  const atRisk = theirs ? [...ours.filter(pairedWith(theirs)), ...theirs.filter(pairedWith(ours))] : ours;
  const follows = `conflicts ${theirs ? 'between them' : 'of theirs'} may be missed`;
  // A load that chose its people has all the links among them.
  const areAllLoaded = against !== 'everyone' && [own, against].every(isWhollyFound);
  return [
    ...missingPages(coverage, [...new Map(atRisk.map((one) => [one.key, one])).values()], follows),
    ...unknownKinds(coverage, CONFLICTS_MISSED),
    ...narrowedLoad(dataset, (name) => !areAllLoaded || !CHOOSE_PEOPLE.includes(name), CONFLICTS_MISSED),
    ...lostRecords(coverage, CONFLICTS_MISSED),
  ];
}

/** For `papers`: those of some people, and with `other` only those that they share with that one. */
export function paperCaveats(dataset: Dataset, people: readonly JoinedPerson[], other?: JoinedPerson): Caveat[] {
  const coverage = coverageOf(dataset);
  const follows = 'the list may lack some of their papers';
  const isComplete = [people, other ? [other] : people].some((side) => withoutOwnPage(coverage, side).length === 0);
  const missing = isComplete ? [] : withoutOwnPage(coverage, other ? [...people, other] : people);
  return [...missingPages(coverage, missing, follows), ...lostRecords(coverage, follows)];
}

/** For `roster`. */
export function rosterCaveats(dataset: Dataset, outcomes: readonly RosterOutcome[]): Caveat[] {
  const coverage = coverageOf(dataset);
  const found = outcomes.flatMap(({ person }) => (person ? { ...person, keys: [person.key] } : []));
  const ofFound = missingPages(coverage, withoutOwnPage(coverage, found), 'their numbers of papers may be too low');
  if (found.length === outcomes.length) return ofFound;
  const follows = 'a line may find nobody although dblp knows the person';
  const ofUnmatched = ofFound.length > 0 ? { fact: `Also, ${follows}.` } : ofCoverage(coverage, `So ${follows}.`);
  return [
    ...ofFound,
    ...(isSelection(coverage) ? [ofUnmatched] : []),
    ...narrowedLoad(dataset, (name) => LOSE_MANY_PEOPLE.includes(name), follows),
    ...lostRecords(coverage, follows),
  ];
}

/** For `fields`. Those that a table of venues gave do not depend on the papers. */
export function fieldCaveats(dataset: Dataset): Caveat[] {
  const coverage = coverageOf(dataset);
  if (!isSelection(coverage) || dataset.venueFields) return [];
  return [
    ofCoverage(coverage, 'So the fields show where these papers appeared, and may differ from those of all of dblp.'),
  ];
}

function placeCaveats(dataset: Dataset, isRankedAmongChosen: boolean, shown?: ListedPeople): Caveat[] {
  const coverage = coverageOf(dataset);
  const isAmongChosen = isRankedAmongChosen || CHOOSE_PEOPLE.some((name) => isGiven(dataset.options, name));
  const missing = shown ? withoutOwnPage(coverage, shown.members) : (coverage.withoutPage ?? []);
  const general = skewedPlaces(coverage, isAmongChosen);
  const isUnknown = isAmongChosen && isSelection(coverage) && coverage.pages === undefined;
  const follows = 'their counts and places may be far too low';
  const ofPeople = coverage.kinds[0] === 'personPages' && (missing.length > 0 || isUnknown);
  const own = ofPeople ? pagesGap(coverage, missing, follows) : undefined;
  return [
    ...(general ? [general] : []),
    // The second caveat does not say again what the data hold.
    ...(own ? [general ? own : ofCoverage(coverage, own.fact, own.advice)] : []),
    ...(shown && !isAmongChosen ? unknownKinds(coverage, 'their owners come out far too high') : []),
    ...lostRecords(coverage, 'counts and places may be too low'),
  ];
}

function skewedPlaces(coverage: Coverage, isAmongChosen: boolean): Caveat | undefined {
  const [main, ...others] = coverage.kinds;
  if (main === 'searchAnswers') return ofCoverage(coverage, "So counts and places leave out people's other papers.");
  if (isAmongChosen) return undefined;
  if (main === 'personPages') {
    return ofCoverage(
      coverage,
      'Everyone else, and every venue, has only the papers that are on these pages. So the owners of the pages come ' +
        'out far too high, and no place or percentile says how somebody stands in their field.',
      `${LOAD_DUMP} To compare the people of a list with each other, give --roster to "dblp run" or "dblp rank".`,
    );
  }
  if (others.length === 0) return undefined;
  return { fact: ofCoverage(coverage, 'Papers that the dump lacks lift their authors above the others.').fact };
}

function ofCoverage(coverage: Coverage, follows: string, advice: string = LOAD_DUMP): Caveat {
  return { fact: `The data hold ${describeCoverage(coverage)}. ${follows}`, advice };
}

function missingPages(coverage: Coverage, people: readonly KeyedName[], follows: string): Caveat[] {
  if (people.length === 0) return [];
  const { fact, advice } = pagesGap(coverage, people, follows);
  return [ofCoverage(coverage, fact, advice)];
}

/** Names the people whose own page is missing, as far as that is known. */
function pagesGap({ kinds, pages }: Coverage, people: readonly KeyedName[], follows: string): Caveat {
  if (!kinds.includes('personPages')) return { fact: `People's other papers are missing, so ${follows}.` };
  if (pages === undefined) {
    const fact = `An earlier release did not record whose pages they are. For people without one, ${follows}.`;
    return { fact, advice: LOAD_AGAIN };
  }
  const names = listMany(people.map(({ name }) => name));
  return {
    fact: `${people.length > 1 ? `The pages of ${names} are` : `The page of ${names} is`} missing, so ${follows}.`,
    advice: 'Add the missing pages to the input ("dblp download --roster FILE" fetches them by pid), or load the dump.',
  };
}

/** For a graph of release 1.0.0. */
function unknownKinds({ kinds }: Coverage, follows: string): Caveat[] {
  const fact = `An earlier release did not record whether the data hold only person pages. If they do, ${follows}.`;
  return kinds.length === 0 ? [{ fact, advice: LOAD_AGAIN }] : [];
}

function lostRecords({ partial }: Coverage, follows: string): Caveat[] {
  const fact = `A part of the input was cut off or broken, so ${follows}.`;
  return partial ? [{ fact, advice: 'Fetch or fix it, and load it without --partial.' }] : [];
}

/** For those of the options that narrowed the load which `matter`. */
function narrowedLoad({ options }: Dataset, matter: (option: string) => boolean, follows: string): Caveat[] {
  const names = namesWhere(READ_OPTIONS, ({ narrows }) => narrows).filter(
    (name) => isGiven(options, name) && matter(name),
  );
  const advice = `The graph was loaded with ${listed(names.map(flagOf))}.`;
  return names.length > 0 ? [{ fact: `The data leave out some papers or people, so ${follows}.`, advice }] : [];
}

function isWhollyFound({ outcomes }: ListedPeople): boolean {
  return outcomes?.every(({ person }) => person) ?? false;
}
