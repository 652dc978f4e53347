/** The words above, beside and below a page's figures. */
import type { Provenance } from '../provenance.js';

export interface PageText {
  readonly title: string;
  /** The data set and the day, in a few words. */
  readonly subject: string;
  /** The result in a sentence or two. */
  readonly answer: string;
  /** What the score is, in plain words. */
  readonly meaning: string;
  /** What would mislead a reader who saw only the first screen. */
  readonly cautions: readonly string[];
  /** How to read the figures. */
  readonly notes: readonly string[];
  /** For the note on the method: what was ranked, and how. */
  readonly facts: readonly Fact[];
  readonly provenance: Provenance;
  /** The other ranking, as a reader would name it. */
  readonly comparedWith?: string;
  /** Its people and venues have no pages on dblp. */
  readonly fictional?: boolean;
}

interface Fact {
  readonly label: string;
  readonly text: string;
}
