/** What `dblp search` finds. */
import type { ListedPerson } from '../names/listed-directory.js';
import type { Paper } from './papers/paper.js';

export interface FoundVenue {
  readonly key: string;
  readonly name: string;
  readonly papers: number;
  readonly authors: number;
}

export interface FoundAuthor extends ListedPerson {
  /** Of their papers. Null if none has a year, or the graph does not say. */
  readonly firstYear: number | null;
  readonly lastYear: number | null;
}

/** A kind that was not searched is absent. */
export interface SearchDocument {
  readonly authors?: readonly FoundAuthor[];
  readonly venues?: readonly FoundVenue[];
  readonly publications?: readonly Omit<Paper, 'coauthors'>[];
}
