/** The words above and beside a page's figures. */

export interface PageText {
  readonly title: string;
  /** The data set and the method, in a few words. */
  readonly subject: string;
  /** What was ranked, and how. */
  readonly facts: readonly Fact[];
  /** What a reader should know before drawing conclusions. */
  readonly notes: readonly string[];
  /** The other ranking, as a reader would name it. */
  readonly comparedWith?: string;
  /** Its people and venues have no pages on dblp. */
  readonly fictional?: boolean;
}

interface Fact {
  readonly label: string;
  readonly text: string;
}
