/** Divides a roster into groups by one of its columns, and keeps only some of them. */
import { UsageError } from '../common/errors.js';
import { didYouMean } from '../common/suggest.js';
import { tidy } from '../common/tidy.js';
import { quoted } from '../common/wording.js';
import { fold } from './fold.js';
import { noValueIn, rosterColumn, valuesOn, type RosterColumn } from './roster-cells.js';
import { listSome } from './tell-outcomes.js';
import type { Roster } from './types.js';

export interface DividedRoster {
  readonly roster: Roster;
  readonly column: RosterColumn;
  /** The groups of a person who has these lines. */
  groupsOn(lines: readonly number[]): string[];
}

/** With `only`, the roster keeps the people of those groups, each with all of their lines. */
export function divideRoster(whole: Roster, by: string, only?: readonly string[]): DividedRoster {
  const { heading, values, warning } = rosterColumn(whole, by);
  const nameOf = (value: string): string => value || noValueIn(heading);
  const chosen = only && chosenGroups(only, [...new Set(values.map(nameOf))], whole.path, heading);
  const isChosen = (name: string): boolean => chosen?.has(name) ?? true;
  const people = new Set(whole.lines.filter((_, at) => isChosen(nameOf(values[at]))).map(({ person }) => person));
  const isKept = (_: unknown, at: number): boolean => people.has(whole.lines[at].person);
  const column = { heading, values: values.filter(isKept), warning };
  return {
    roster: { ...whole, lines: whole.lines.filter(isKept) },
    column,
    groupsOn(lines) {
      const own = valuesOn(column, lines);
      return (own.length > 0 ? own : [noValueIn(heading)]).filter(isChosen);
    },
  };
}

/** A list is typed with commas, which a group's name may hold too. So the longest run of pieces that names one counts. */
function chosenGroups(pieces: readonly string[], names: readonly string[], path: string, heading: string): Set<string> {
  const formOf = (text: string): string => fold(tidy(text)).replace(/ ?, ?/g, ',');
  const forms = new Set(names.map(formOf));
  const wanted = new Set<string>();
  for (let start = 0; start < pieces.length;) {
    let end = pieces.length;
    while (end > start && !forms.has(formOf(pieces.slice(start, end).join()))) end--;
    if (end === start) {
      const hint = didYouMean(pieces[start], names, quoted) || ` It has ${listSome(names.map(quoted))}.`;
      throw new UsageError(`The column ${quoted(heading)} of ${path} has no group ${quoted(pieces[start])}.${hint}`);
    }
    wanted.add(formOf(pieces.slice(start, end).join()));
    start = end;
  }
  return new Set(names.filter((name) => wanted.has(formOf(name))));
}
