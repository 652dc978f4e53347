import type { Paper } from './paper.js';

/** Two people who have written or edited together. */
export interface Conflict {
  readonly key: string;
  readonly name: string;
  readonly otherKey: string;
  readonly otherName: string;
  readonly papers: number;
  /** Null if none of the papers has a year. */
  readonly lastYear: number | null;
  readonly otherAffiliation: string | null;
  /** Whether the other is a disambiguation page, and so may be any of several people. */
  readonly otherIsDisambiguation: boolean;
  /** The papers themselves, newest first, if publications are stored. */
  readonly evidence?: readonly Pick<Paper, 'key' | 'title' | 'year' | 'withdrawn'>[];
  /** With `evidence`: whether both are editors of each of those papers. */
  readonly onlyEdited?: boolean;
}
