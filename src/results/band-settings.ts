/** Which reports have bands: only those whose settings `npm run bench -- bands` has measured. */
import { UsageError } from '../common/errors.js';
import { flagOf, flagWith, listed } from '../common/wording.js';
import { effectiveOptions } from '../options/describe.js';
import { READ_OPTIONS } from '../options/load.js';
import { RANK_OPTIONS } from '../options/rank.js';
import { rankOptionsOf } from '../rank/describe.js';
import type { OpenRanking, RowSearch } from './reader.js';

/** The options that may differ from their defaults: with any value, or with one of these. A new option is thus refused. */
const MEASURED: Readonly<Record<string, 'any' | readonly unknown[]>> = {
  weight: ['papers', 'fractional'],
  venueLinks: ['both'],
  toward: ['senior'],
  from: 'any',
  to: 'any',
  venueBy: ['series'],
  skipInformal: 'any',
  mergePreprints: 'any',
  types: 'any',
  maxAuthors: 'any',
  topic: 'any',
  venues: 'any',
  grade: 'any',
};

export const BANDS_DEFINED: string =
  'the places that a person would have, about 9 times in 10, with a random tenth of the papers missing';

/** The options of the load and of the ranking. */
interface ScoreOptions {
  readonly load: object;
  readonly rank: object;
}

export function scoreOptionsOf({ dataset, ranking }: OpenRanking): ScoreOptions {
  return { load: dataset.options, rank: { ...rankOptionsOf(ranking), ranking: undefined } };
}

/** The flags that were not measured. */
function unmeasured({ load, rank }: ScoreOptions, { field }: RowSearch): string[] {
  const chosen = { ...effectiveOptions(READ_OPTIONS, load), ...effectiveOptions(RANK_OPTIONS, rank), field };
  return Object.entries(chosen).flatMap(([name, value]) => {
    const measured = MEASURED[name];
    if (value === undefined || measured === 'any' || measured?.includes(value)) return [];
    return typeof value === 'number' || measured ? flagWith(name, value) : flagOf(name);
  });
}

export function hasBands(open: OpenRanking, search: RowSearch): boolean {
  return open.ranking.network.venues !== undefined && unmeasured(scoreOptionsOf(open), search).length === 0;
}

export function requireBands(options: ScoreOptions, search: RowSearch): void {
  const flags = unmeasured(options, search);
  if (flags.length === 0) return;
  const ofPeople = flags.includes('--roster') || flags.includes('--affiliation');
  throw new UsageError(
    `--bands is not known to hold with ${listed(flags)}. Leave out --bands` +
      (ofPeople ? ', or load and rank everyone, and give the people to "dblp report".' : '.'),
  );
}

/** Goes wherever places are compared without bands. The figure, from docs/trust.md, is left out of a shorter list. */
export function firmnessNote({ ranking: { network, sizes } }: OpenRanking): string {
  const evidence =
    network.venues && sizes[network.subjects.plural] >= 1000
      ? ': with a random tenth of the papers dropped, an author near place 1,000 ranges over some 430 places'
      : '';
  return `Places are less firm than they look${evidence}. Read nothing into small differences.`;
}
