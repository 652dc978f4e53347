/** Which kinds and columns a report has. This needs no database, so that a wrong choice is refused before a long load. */
import { UsageError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import type { RankedKind, RankedNetwork } from '../graph/ranked-network.js';
import { UNNAMED } from '../options/common.js';

/** The parts of a request that add columns. */
export interface Extras {
  /** The path of a roster: list only its people, with their places in the ranking as it is. */
  readonly roster?: string;
  /** Without a roster: list only the people with this affiliation. */
  readonly affiliation?: string;
  /** The name of another ranking, against which to show each change of place and score. */
  readonly compare?: string;
  /** What the venues are ordered by. */
  readonly by?: 'score' | 'standing';
  /** Whether the graph has research fields. */
  readonly hasFields?: boolean;
}

/** A venue has only the first. */
export const FIELD_COLUMNS: readonly string[] = ['field', 'fieldRank', 'fieldPercentile'];

/** Columns that release 1.0.0 did not have. In a CSV file they come after all the others. */
export const NEWER_COLUMNS: readonly string[] = ['affiliation', 'orcid', 'standing', ...FIELD_COLUMNS];

const CHANGES = ['previousRank', 'previousScore', 'rankChange', 'scoreChange', 'movement'];

export function listsPeople({ roster, affiliation }: Extras): boolean {
  return roster !== undefined || affiliation !== undefined;
}

export function kindsOf(network: RankedNetwork, plural: string = 'all', extras: Extras = {}): readonly RankedKind[] {
  const kinds = network.kinds.filter((kind) => plural === 'all' || kind.plural === plural);
  if (extras.by === 'standing' && (listsPeople(extras) || !kinds.some(({ role }) => role === 'venues'))) {
    throw new UsageError(
      `--by standing orders venues, but this report lists only ${network.subjects.plural}. Leave out --by, or list the venues.`,
    );
  }
  if (!listsPeople(extras)) return kinds;
  if (kinds.includes(network.subjects)) return [network.subjects];
  throw new UsageError(
    `${extras.roster === undefined ? '--affiliation' : '--roster'} lists people, not ${plural}. For their own ${plural}, give it to "dblp rank" instead.`,
  );
}

export function columnsOf(kind: RankedKind, extras: Extras = {}): string[] {
  return [
    ...['rank', 'key', 'name', 'score', ...kind.counts],
    ...(kind.disambiguationLabel ? ['disambiguation'] : []),
    ...(listsPeople(extras) ? ['percentile'] : []),
    ...(extras.compare === undefined ? [] : CHANGES),
    ...Object.keys(kind.profileColumns ?? {}),
    ...(extras.by === 'standing' && kind.role === 'venues' ? ['standing'] : []),
    ...(extras.hasFields ? FIELD_COLUMNS.slice(0, kind.role === 'venues' ? 1 : undefined) : []),
  ];
}

/**
 * What a table for people shows unless told otherwise. Changes take the room of the counts and fields. The places
 * within fields are shown for a roster, and nothing about fields where all rows have the same.
 */
export function shownColumns(kind: RankedKind, columns: readonly string[], oneField: boolean = false): string[] {
  const compares = columns.includes('movement');
  const hidden = [
    ...['key', 'disambiguation', ...Object.keys(kind.profileColumns ?? {})],
    ...(compares ? [...kind.counts, 'previousScore'] : []),
    ...FIELD_COLUMNS.slice(compares || oneField ? 0 : columns.includes('percentile') ? Infinity : 1),
  ];
  const shown = columns.filter((column) => !hidden.includes(column) && column !== 'standing');
  return columns.includes('standing') ? shown.toSpliced(shown.indexOf('score'), 0, 'standing') : shown;
}

/** What a tsv holds unless told otherwise. */
export function bareColumns(columns: readonly string[]): string[] {
  const bare = ['name', 'score', 'rankChange', 'scoreChange', 'movement', 'standing'];
  return bare.filter((column) => columns.includes(column));
}

export function checkColumns(kinds: readonly RankedKind[], chosen: readonly string[] = [], extras: Extras = {}): void {
  const known = [...new Set(['kind', ...kinds.flatMap((kind) => columnsOf(kind, extras))])];
  const unknown = chosen.find((column) => !known.includes(column));
  if (unknown === undefined) return;
  const flag = CHANGES.includes(unknown)
    ? '--compare'
    : (unknown === 'percentile' && kinds[0].disambiguationLabel && '--roster') ||
      (unknown === 'standing' && kinds.some(({ role }) => role === 'venues') && '--by standing');
  throw new UsageError(
    `There is no column "${unknown}"${flag ? ` without ${flag}` : ''}. Choose from ${listed(known, 'or')}.`,
  );
}

export function checkComparable(ranking: string = UNNAMED, other?: string): void {
  if (ranking !== other) return;
  throw new UsageError(`--compare ${other} would compare that ranking with itself. Choose another with --ranking.`);
}
