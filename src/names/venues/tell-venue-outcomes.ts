/** Says what became of a list of venues: a warning for each line that needs attention, then the counts. */
import { basename } from 'node:path';
import type { Reporter } from '../../common/reporter.js';
import { counted, excerpt, formatCount, listed, quoted } from '../../common/wording.js';
import { listSome, placeOfLine } from '../tell-outcomes.js';
import type { VenueCount, VenueList, VenueMatchedBy, VenueOutcome } from './types.js';
import { publicationsOf } from './venue-index.js';
import { isSideEvent } from './venue-names.js';

/** A table such as CORE's has hundreds of venues that a small input lacks. Doubtful matches are never cut off. */
const MOST_NOT_FOUND = 20;
/** Another name of the series is probably a former one if it has this much of the publications taken. */
const LARGE_SHARE = 0.2;

const MATCHED_BY_WORDS: Readonly<Record<VenueMatchedBy, string>> = {
  series: 'key or address',
  name: 'name',
  abbreviation: 'abbreviated title',
  similarName: 'similar name',
  acronymAsKey: 'acronym as a key',
};

/** `STOC (conf/stoc, 120 publications)`. */
function describeVenue({ series, name, publications }: VenueCount): string {
  return `${name} (${series === undefined ? '' : `${series}, `}${counted(publications, 'publication')})`;
}

function problemOf({ text, outcome, reason, venues, notTaken, candidates }: VenueOutcome): string | undefined {
  const choice = listSome(candidates.map(describeVenue), 'or');
  if (outcome === 'notFound') return `${quoted(text)} was not found.${choice && ` Did you mean ${choice}?`}`;
  if (outcome === 'ambiguous')
    return `${quoted(text)} is left out: ${reason}. It may be ${choice}. Add the key of the one you mean.`;
  const large = notTaken.filter(
    ({ name, publications }) => !isSideEvent(name) && publications >= LARGE_SHARE * publicationsOf(venues),
  );
  const sentences = [
    outcome === 'loose' && `${quoted(text)} is taken to be ${listSome(venues.map(describeVenue))}: ${reason}.`,
    outcome === 'loose' && choice && `Add a key if you mean ${choice}.`,
    large.length > 0 &&
      `${quoted(text)} does not take ${listSome(large.map(describeVenue))}. If that is the same venue, add the key.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

function describeCounts(outcomes: readonly VenueOutcome[]): string {
  const count = (wanted: VenueOutcome['outcome']): number =>
    outcomes.filter(({ outcome }) => outcome === wanted).length;
  const ways = Object.entries(MATCHED_BY_WORDS).flatMap(([way, words]) => {
    const lines = outcomes.filter(({ by }) => by === way).length;
    return lines > 0 ? `${formatCount(lines)} by ${words}` : [];
  });
  const loosely = count('loose') > 0 ? `; ${formatCount(count('loose'))} of them loosely` : '';
  const matched = count('matched') + count('loose');
  const parts = [
    `${formatCount(matched)} matched${matched > 0 ? ` (${ways.join(', ')}${loosely})` : ''}`,
    count('ambiguous') > 0 && counted(count('ambiguous'), 'is ambiguous', 'are ambiguous'),
    count('notFound') > 0 && `${formatCount(count('notFound'))} matched nothing in this input`,
    count('otherGrade') > 0 && `${counted(count('otherGrade'), 'is', 'are')} left out by --grade`,
  ];
  return `Of ${counted(outcomes.length, 'line')}, ${listed(parts.filter((part) => part !== false))}.`;
}

/** `120 publications of A, B and 3 more`, or nothing. */
function describeSome(venues: readonly VenueCount[]): string {
  const distinct = [...new Map(venues.map((venue) => [`${venue.series} ${venue.name}`, venue])).values()];
  const names = distinct.sort((a, b) => b.publications - a.publications).map(({ name }) => name);
  return names.length === 0 ? '' : `${counted(publicationsOf(distinct), 'publication')} of ${listSome(names)}`;
}

export function tellVenueOutcomes(list: VenueList, outcomes: readonly VenueOutcome[], reporter: Reporter): void {
  const file = basename(list.path);
  let notFound = 0;
  for (const outcome of outcomes) {
    if (outcome.outcome === 'notFound' && ++notFound > MOST_NOT_FOUND) continue;
    const problem = problemOf(outcome);
    if (problem) reporter.warn(`${file}, ${placeOfLine(outcome)}: ${problem}`);
  }
  if (notFound > MOST_NOT_FOUND) {
    const rest = counted(notFound - MOST_NOT_FOUND, 'more line was', 'more lines were');
    reporter.warn(`${file}: ${rest} not found. --json gives the outcome of every line.`);
  }
  reporter.info(`${file}: ${describeCounts(outcomes)}`);
  const unconfirmed = outcomes.filter(({ outcome, confirmed }) => outcome === 'matched' && confirmed === false);
  if (unconfirmed.length > 0) {
    const some = listSome(unconfirmed.map(({ text }) => excerpt(text)));
    reporter.info(
      `${file}: Matched by the acronym alone, since no proceedings in the input confirm the full name: ${some}.`,
    );
  }
  const whole = outcomes.flatMap(({ by, venues }) => (by === 'series' ? venues : []));
  const included = describeSome(whole.filter(({ name }) => isSideEvent(name)));
  if (included)
    reporter.info(`${file}: A key takes its whole series, with workshops and companion volumes: ${included}.`);
  const excluded = describeSome(outcomes.flatMap(({ notTaken }) => notTaken));
  if (excluded) reporter.info(`${file}: A name does not take the rest of its series. Left out: ${excluded}.`);
}
