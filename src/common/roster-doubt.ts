/** A line of a roster that did not surely find one person. It is kept, because results are read long after the warning. */
export interface RosterDoubt {
  readonly text: string;
  readonly doubt: 'notFound' | 'disambiguation' | 'loose';
  /** Whom a loose match found. */
  readonly name?: string;
}
