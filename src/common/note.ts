/** A remark on a result. Whoever is sent a page cannot run a command, so advice is kept apart from the fact. */

export interface Caveat {
  /** For any reader, so it names no flag or command. */
  readonly fact: string;
  /** For whoever runs the commands: what to do about it. */
  readonly advice?: string;
}

export type Note = string | Caveat;

export function factOf(note: Note): string {
  return typeof note === 'string' ? note : note.fact;
}

/** As the command line words it. No sentence starts with a flag. */
export function noteText(note: Note): string {
  if (typeof note === 'string' || note.advice === undefined) return factOf(note);
  return note.advice.startsWith('--')
    ? `${note.fact.replace(/\.$/, '')}; ${note.advice}`
    : `${note.fact} ${note.advice}`;
}

/** The facts to repeat above a table. A terminal, which has a `width`, has just shown them as warnings. */
export function factsAbove(caveats: readonly Caveat[], width: number | undefined): string[] {
  return width === undefined ? caveats.map(factOf) : [];
}
