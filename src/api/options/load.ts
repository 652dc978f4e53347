import * as v from 'valibot';
import { SELECTABLE_TYPES, VENUE_GROUPINGS } from '../../sources/dblp/options.js';
import { REDIRECT_RULES, REVISION_ORDERS } from '../../sources/wikipedia/options.js';
import { ROUTES } from '../../store/route-names.js';
import { anyText, oneOf, oneOrMoreTexts, someOf, wholeNumber, yesOrNo, type OptionsOf } from './check.js';
import { ROSTER_OPTIONS } from './common.js';

const PATHS = 'must be a list of one or more paths';

/** Which DBLP records become the graph. Their meaning is in `DblpOptions`. */
export const DBLP_READ_OPTIONS = {
  types: someOf(SELECTABLE_TYPES),
  ...ROSTER_OPTIONS,
  venueBy: oneOf(VENUE_GROUPINGS),
  maxAuthors: wholeNumber(1),
  skipInformal: yesOrNo,
  topic: oneOrMoreTexts,
  venues: anyText,
  grade: oneOrMoreTexts,
  publications: yesOrNo,
  partial: yesOrNo,
  threads: wholeNumber(0, 256),
};

/** Which of Wikipedia's revisions become the graph. Their meaning is in `WikipediaOptions`. */
export const WIKI_READ_OPTIONS = {
  asOf: anyText,
  latestBy: oneOf(REVISION_ORDERS),
  redirects: oneOf(REDIRECT_RULES),
  existingOnly: yesOrNo,
  partial: yesOrNo,
};

export const STORE_OPTIONS = {
  /** Files, folders, or `-` for standard input. */
  inputs: v.pipe(v.array(v.string(PATHS), PATHS), v.nonEmpty(PATHS), v.readonly()),
  /** Read the earlier load's inputs as well. */
  add: yesOrNo,
  /** Go ahead even if over a fifth of the authors or articles would be removed. */
  replace: yesOrNo,
  /** Compare the stored data themselves with the input, and not just their digests. */
  verify: yesOrNo,
  via: oneOf(ROUTES),
};

export type StoreOptions = OptionsOf<typeof STORE_OPTIONS>;
