/** Gives the line of a conference the papers that dblp files under a journal, or notes that it cannot. */
import { FAR_LARGER, inDoubt, leftOut, NOT_FOUND, type Choice } from './choose-venue.js';
import { CONFERENCES_IN_JOURNALS, issueName, type ConferenceInJournal } from './conference-journals.js';
import type { JournalIssues, SeenVenue, VenueLine } from './types.js';
import { publicationsOf, type VenueIndex } from './venue-index.js';
import { kindOfLine, similarForm } from './venue-names.js';

interface JournalPapers {
  readonly issues: JournalIssues;
  readonly taken: readonly SeenVenue[];
  /** They are, or may be, the conference's too. */
  readonly notTaken: readonly SeenVenue[];
}

export interface ChoiceWithJournal extends Choice {
  readonly journal?: JournalPapers;
}

function isNamed({ names }: ConferenceInJournal, name: string = ''): boolean {
  return names.some((one) => similarForm(one) === similarForm(name));
}

function journalPapersOf(
  line: VenueLine,
  { journal, issues, names }: ConferenceInJournal,
  index: VenueIndex,
): JournalPapers {
  const all = index.inSeries(journal);
  const own = all.filter(({ issue }) => issues === 'all' || issue === issueName(names[0]));
  const unknown = all.filter((venue) => !own.includes(venue) && !venue.issue);
  // A key with no name beside it asks for that series and nothing else.
  return line.name === undefined
    ? { issues, taken: [], notTaken: [...own, ...unknown] }
    : { issues, taken: own, notTaken: unknown };
}

function isMeant(conference: ConferenceInJournal, line: VenueLine, { titles }: VenueIndex): boolean {
  const isOfLine = isNamed(conference, line.name);
  if (line.series !== undefined) return line.series.toLowerCase() === conference.series && (isOfLine || !line.name);
  const agreement = line.title === undefined ? 1 : (titles.agreement(conference.title, [line.title]) ?? 1);
  return isOfLine && kindOfLine(line) !== 'journal' && agreement >= 0.5;
}

function joined(choice: Choice, journal: JournalPapers): ChoiceWithJournal {
  const isHandful =
    publicationsOf([...choice.venues, ...journal.taken]) * FAR_LARGER <= publicationsOf(journal.notTaken);
  const isDoubtful = isHandful && choice.outcome === 'matched' && choice.by !== 'series';
  return { ...(isDoubtful ? inDoubt(choice, 'most of its papers may be in a journal') : choice), journal };
}

/**
 * Recent data has the journal alone, or the conference's workshops beside it. So unless the line has found the
 * conference itself, or another venue of exactly its name, the table goes before what it has found.
 */
export function withJournal(line: VenueLine, choice: Choice, index: VenueIndex): ChoiceWithJournal {
  const volumesOf = (conference: ConferenceInJournal): SeenVenue[] =>
    index.inSeries(conference.series).filter(({ name }) => isNamed(conference, name));
  const meant = CONFERENCES_IN_JOURNALS.filter((conference) => isMeant(conference, line, index));
  const found =
    choice.by === 'series'
      ? meant[0]
      : CONFERENCES_IN_JOURNALS.find((one) =>
          choice.venues.some((venue) => venue.series === one.series && isNamed(one, venue.name)),
        );
  if (found) return joined(choice, journalPapersOf(line, found, index));
  const hasOwnName = line.series === undefined && index.find(line, 'name').length > 0;
  if (meant.length === 0 || hasOwnName) return choice;

  const options = meant.map((one) => ({ venues: volumesOf(one), journal: journalPapersOf(line, one, index) }));
  const all = options.flatMap(({ venues, journal }) => [...venues, ...journal.taken]);
  const [{ venues, journal }] = options;
  if (all.length === 0) return journal.notTaken.length > 0 ? { ...NOT_FOUND, journal } : choice;
  if (options.length > 1) return leftOut('several conferences have this name', all);
  return joined({ outcome: 'matched', by: 'name', venues, candidates: [] }, journal);
}
