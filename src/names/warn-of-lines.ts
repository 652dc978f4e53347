/**
 * Says what became of a roster. Warnings must not drown each other, so each kind is shown in full only a few times.
 * After that one warning names the lines, and `dblp roster` has the details.
 */
import { basename } from 'node:path';
import type { Reporter } from '../common/reporter.js';
import { counted, formatCount, quoted } from '../common/wording.js';
import { isPid } from './cells.js';
import { groupedBy, unmatchedIdentity } from './members.js';
import { describeMatchCounts, describePerson, listSome, placeOfLine, tellReading } from './tell-outcomes.js';
import type { LineNote, MatchedBy, Outcome, Roster, RosterMatch, RosterOutcome } from './types.js';

type WarningKind = LineNote['kind'] | 'leftOut' | 'loose' | 'disambiguation';

interface LineWarning {
  readonly kind: WarningKind;
  readonly outcome: RosterOutcome;
  readonly text: string;
}

/** The first `inFull` warnings of a kind are given. One more says `rest` of the others, and names up to `named`. */
const KINDS: Readonly<Record<WarningKind, { inFull: number; named: number; rest: string }>> = {
  leftOut: { inFull: 30, named: 500, rest: 'matched nobody' },
  loose: { inFull: 30, named: 500, rest: 'matched loosely' },
  join: { inFull: Infinity, named: 0, rest: '' },
  disambiguation: { inFull: 2, named: 50, rest: 'found disambiguation pages' },
  namesake: { inFull: 2, named: 50, rest: 'found the person of an earlier line, and may mean another' },
  disagreement: { inFull: 2, named: 50, rest: 'have a name or an id that does not fit the person matched' },
  unusedCell: { inFull: 2, named: 50, rest: 'have a cell that was not used' },
  repeat: { inFull: 1, named: 3, rest: 'found the person of an earlier line' },
};

const KIND_OF_OUTCOME: Readonly<Partial<Record<Outcome, WarningKind>>> = {
  loose: 'loose',
  disambiguation: 'disambiguation',
  ambiguous: 'leftOut',
  notFound: 'leftOut',
};

const WHY_LOOSE: Readonly<Partial<Record<MatchedBy, string>>> = {
  name: ', but dblp has namesakes',
  dblpName: ', but dblp has namesakes',
  affiliation: ', by its affiliation',
};

function problemOf({ text, outcome, person, by, candidates }: RosterOutcome): string {
  const choice = listSome(candidates.map(describePerson), 'or');
  switch (outcome) {
    case 'loose':
      return (
        `${quoted(text)} is taken to be ${describePerson(person!)}${WHY_LOOSE[by!] ?? ''}.` +
        (choice && ` Give a pid if you mean ${choice}.`)
      );
    case 'ambiguous':
      return `${quoted(text)} is left out: it may be ${choice}. Write the name or pid of the one you mean.`;
    case 'disambiguation':
      return (
        `${quoted(text)} is kept, but it is a disambiguation page, which pools the papers of many people ` +
        `(${formatCount(person!.papers)} here).${choice && ` Did you mean ${choice}?`}`
      );
    default:
      return `${quoted(text)} was not found${isPid(text) ? ' as a pid' : ''}.${choice && ` Did you mean ${choice}?`}`;
  }
}

function tellByKind(warnings: readonly LineWarning[], file: string, reporter: Reporter): void {
  const byKind = groupedBy(warnings, ({ kind }): string => kind);
  for (const [kind, { inFull, named, rest }] of Object.entries(KINDS)) {
    const all = byKind.get(kind) ?? [];
    const shown = all.length === inFull + 1 ? all : all.slice(0, inFull);
    for (const { outcome, text } of shown) reporter.warn(`${file}, ${placeOfLine(outcome)}: ${text}`);
    const others = all.slice(shown.length).map(({ outcome }) => `${quoted(outcome.text)} (${placeOfLine(outcome)})`);
    if (others.length === 0) continue;
    reporter.warn(
      `${file}: ${formatCount(others.length)} more lines ${rest}: ${listSome(others, 'and', named)}. "dblp roster" gives the details.`,
    );
  }
}

export function tellOutcomes(roster: Roster, { members, outcomes, lineNotes }: RosterMatch, reporter: Reporter): void {
  const file = basename(roster.path);
  tellReading(roster, reporter);
  const found = new Set(roster.lines.filter((_, at) => outcomes[at].person).map(({ person }) => person));
  const isSpare = (outcome: RosterOutcome, at: number): boolean =>
    !outcome.person && found.has(roster.lines[at].person);
  const spare = outcomes.filter(isSpare).map(({ text }) => quoted(text));

  // A table of submissions names an author once for each paper. The first of such lines stands for all.
  const doubts = groupedBy(
    outcomes.filter((outcome, at) => outcome.outcome in KIND_OF_OUTCOME && !isSpare(outcome, at)),
    ({ text, outcome, person }) => `${text}\t${outcome}\t${person?.key}`,
  );
  const warnings = [
    ...[...doubts.values()].map(([outcome, ...repeats]): LineWarning => {
      const also = repeats.length > 0 ? ` The same holds for ${listSome(repeats.map(placeOfLine))}.` : '';
      return { kind: KIND_OF_OUTCOME[outcome.outcome]!, outcome, text: problemOf(outcome) + also };
    }),
    ...lineNotes.flatMap((notes, at) => notes.map((note) => ({ ...note, outcome: outcomes[at] }))),
  ];
  tellByKind(warnings, file, reporter);
  if (members.length === 0) return;
  const missing = groupedBy(roster.lines, ({ person }) => (found.has(person) ? undefined : person));
  const missingPeople = new Set([...missing.values()].map(([first]) => unmatchedIdentity(first))).size;
  reporter.info(
    `${file}: found ${formatCount(members.length)} of ${counted(members.length + missingPeople, 'person', 'people')}. ` +
      describeMatchCounts(outcomes) +
      (spare.length > 0 ? ` Unmatched spellings of people found by another line: ${listSome(spare)}.` : '') +
      (warnings.length > 0 ? ' "dblp roster" shows what each line matches.' : ''),
  );
}
