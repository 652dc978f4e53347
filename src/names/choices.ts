/** `--choose`: the user's own word on whom a line of a roster means. */
import { UsageError } from '../common/errors.js';
import { quoted } from '../common/wording.js';
import { isPid, NOT_IN_DBLP } from './cells.js';
import type { Roster, RosterLine, RosterOutcome } from './types.js';
import { looksLikeFullName } from './written-names.js';

/** The choice for somebody whom dblp does not have. */
export const NOBODY: string = 'none';

function idOfRow(line: number, sheet: string | undefined): string {
  return sheet === undefined ? String(line) : `${sheet}!${line}`;
}

/** What `--choose` calls each line: `7`, on one of several sheets `Staff!7`, and for a second person there `7.2`. */
export function lineIds({ lines }: Roster): string[] {
  const seen = new Map<string, number>();
  return lines.map(({ line, sheet }) => {
    const place = idOfRow(line, sheet);
    const times = seen.set(place, (seen.get(place) ?? 0) + 1).get(place)!;
    return times === 1 ? place : `${place}.${times}`;
  });
}

/** From `LINE=KEY` to the key by the id of each line. The last choice for a line counts. */
export function parseChoices(typed: readonly string[]): Map<string, string> {
  const entries = typed.map((text): [string, string] => {
    const [, line, key] = /^(.*\d)=(.+)$/.exec(text) ?? [];
    if (line === undefined)
      throw new UsageError(`--choose takes LINE=KEY, as in 7=12/3456 or 7=${NOBODY}, not ${quoted(text)}.`);
    return [line, key];
  });
  return new Map(entries);
}

/** Each chosen line is as if its key stood in a column headed "pid". */
export function withChoices(roster: Roster, typed: readonly string[]): Roster {
  const choices = parseChoices(typed);
  const ids = lineIds(roster);
  // A choice may be for a row of another affiliation.
  const { sheets, affiliation } = roster;
  const rows = sheets.flatMap(({ name, rows }) =>
    rows.map(({ line }) => idOfRow(line, sheets.length > 1 ? name : undefined)),
  );
  const [known, others] = [new Set(ids), new Set(affiliation === undefined ? [] : rows)];
  const unknown = [...choices.keys()].find((id) => !known.has(id) && !others.has(id.replace(/\.\d+$/, '')));
  if (unknown !== undefined)
    throw new UsageError(`--choose names the line ${quoted(unknown)}, but ${roster.path} has nobody there.`);
  const lines = roster.lines.map((line, at): RosterLine => {
    const chosen = choices.get(ids[at]);
    if (chosen === undefined) return line;
    if (chosen === NOBODY) return { ...line, chosen: NOT_IN_DBLP, isNotInDblp: true };
    const own = { ...line, chosen, isNotInDblp: false, pidIsGuess: false };
    if (isPid(chosen)) return { ...own, pids: [chosen] };
    // In data without pids the key is the name, which a saved list can hold in its place.
    if (looksLikeFullName(chosen)) return { ...own, pids: [], dblpNames: [chosen] };
    throw new UsageError(`--choose needs a pid, dblp's full name or "${NOBODY}", not ${quoted(chosen)}.`);
  });
  return { ...roster, lines };
}

/** A choice that found somebody else would be a silent mistake. */
export function requireChosen({ lines }: Roster, outcomes: readonly RosterOutcome[]): void {
  for (const [at, { chosen, isNotInDblp }] of lines.entries()) {
    const { person, notes = [], text } = outcomes[at];
    if (chosen === undefined || isNotInDblp || person?.key === chosen) continue;
    throw new UsageError(
      [`${quoted(chosen)} was chosen for ${quoted(text)}, but does not match that line.`, ...notes].join(' ') +
        ' Choose a key that "dblp search" lists, and each person only once.',
    );
  }
}
