/** What `dblp status` tells. */
import type { Coverage } from '../input/coverage.js';
import type { RankingSummary } from '../rank/describe.js';
import type { RankingState } from '../rank/ranking.js';
import type { Dataset, LoadedFile } from '../store/dataset.js';
import type { Versions } from '../store/server-check.js';
import type { ChangedInput } from './changed-inputs.js';

export interface DatabaseStatus {
  readonly managed: boolean;
  readonly running: boolean;
  readonly uri?: string;
  readonly versions?: Versions;
  readonly home?: string;
  readonly browserUrl?: string;
  readonly passwordFile?: string;
  readonly pid?: number;
}

export interface DatasetStatus extends Omit<Dataset, 'revision' | 'inputs' | 'notStored' | 'venueFields'> {
  readonly name: string;
  /** The files that were read, as they were then. Absent if the load did not record them. */
  readonly files?: readonly LoadedFile[];
  /** Only for DBLP. */
  readonly coverage?: Coverage;
  readonly changedInputs: readonly ChangedInput[];
  readonly rankings: readonly (RankingSummary & { readonly state: RankingState })[];
}

export interface Status {
  readonly database: DatabaseStatus;
  /** Empty while the managed server is stopped: asking for the status never starts it. */
  readonly datasets: readonly DatasetStatus[];
  /** The command to run next. */
  readonly next: string;
}
