/** What a reader must know about a review's data and ranking. */
import type { Caveat, Note } from '../../common/note.js';
import type { ChosenPeople } from '../../rank/plan.js';
import { reportCaveats } from '../coverage/caveats.js';
import { choiceCaveats } from '../coverage/people-caveats.js';
import { headingOf, rankingNotes } from '../heading.js';
import { periodNotes } from '../periods.js';
import type { OpenRanking } from '../reader.js';
import {
  AUTHORSHIPS_DEFINED,
  describeLeftOut,
  describeSharedPeople,
  describeSize,
  ISOLATED_DEFINED,
  SAME_PEOPLE,
  WHY_FOUR_FIGURES,
} from './describe-review.js';
import type { Review } from './review.js';

export interface ReviewWords {
  /** What was ranked, and how. */
  readonly heading: string;
  readonly caveats: readonly Caveat[];
  /** Who is not counted. */
  readonly omissions: readonly string[];
  readonly notes: readonly Note[];
  /** How to read the groups' figures. */
  readonly cautions: readonly string[];
  readonly ofPeriods: readonly string[];
}

/** Whoever runs the command has been warned of the doubtful matches already. The other doubts are omissions. */
export function reviewCaveats(open: OpenRanking, people: ChosenPeople): { ofData: Caveat[]; ofMatches: Caveat[] } {
  return {
    ofData: reportCaveats({ open, roster: people }),
    ofMatches: choiceCaveats({ ...people, doubts: people.doubts?.filter(({ doubt }) => doubt === 'loose') }),
  };
}

/** Why there are no partners to find, if that is so. */
export function holdsOnlyChosenPeople({ dataset: { options } }: OpenRanking): Caveat | undefined {
  if ((options.roster ?? options.affiliation) === undefined) return undefined;
  return {
    fact: 'The data hold only the people of one list, so their partners are not known.',
    advice: 'Load without --roster and --affiliation to find them.',
  };
}

export function reviewWords(
  open: OpenRanking,
  review: Review,
  caveats: readonly Caveat[],
  ofPartners?: Note,
): ReviewWords {
  const isAmongChosen = open.ranking.roster !== undefined || holdsOnlyChosenPeople(open) !== undefined;
  const withoutPapers = {
    fact: 'Papers are not stored, so they cannot be counted once each.',
    advice: 'A load with --publications stores them.',
  };
  return {
    heading: headingOf(open),
    caveats,
    omissions: describeLeftOut(review),
    notes: [
      describeSize(review),
      ...describeSharedPeople(review),
      ...rankingNotes(open, { disambiguationPages: 0 }),
      ...(isAmongChosen
        ? ['Only the people of one list were ranked, so places and percentiles are among those alone.']
        : []),
      ...(review.total.papers === null ? [withoutPapers] : []),
      ...(ofPartners === undefined ? [] : [ofPartners]),
    ],
    cautions: [WHY_FOUR_FIGURES, `${AUTHORSHIPS_DEFINED} ${ISOLATED_DEFINED}`],
    ofPeriods: open.periods ? [...periodNotes(open, [open.ranking.network.subjects], {}), SAME_PEOPLE] : [],
  };
}
