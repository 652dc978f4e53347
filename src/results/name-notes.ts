/** A roster may show people by names that are not dblp's. These notes give the name and key that lead back to them. */
import type { Caveat } from '../common/note.js';
import { counted, quoted, shellWord, withKey } from '../common/wording.js';
import { directoryOf } from '../names/listed-directory.js';
import { groupedBy } from '../names/members.js';
import { exactly } from '../names/people-finder.js';
import { listMany, listSome } from '../names/tell-outcomes.js';
import type { RosterOutcome } from '../names/types.js';
import { UNNAMED } from '../options/common.js';
import { membersByKey } from '../rank/plan.js';
import type { OpenRanking } from './reader.js';

interface Named {
  readonly key: string;
  readonly name: string;
}

/** The notes for those of a roster's listed `rows` whose name, typed into a command, finds somebody else or nobody. */
export async function nameNotes(
  { ranking, reader }: OpenRanking,
  rows: readonly Named[],
  outcomes: readonly RosterOutcome[] = [],
): Promise<Caveat[]> {
  const { subjects, schema } = ranking.network;
  const storedNames = new Map(outcomes.flatMap(({ person }) => (person ? [[person.key, person.name]] : [])));
  const shownAs = groupedBy(ranking.roster?.members ?? [], ({ name }) => name);
  // Looking for aliases reads every author, so names that are the graph's own are spared it.
  const doubtful = rows.filter(({ key, name }) => (storedNames.get(key) ?? name) !== name || shownAs.has(name));
  const sought = doubtful.map(({ name }) => name).filter((name) => !shownAs.has(name));
  const known = sought.length > 0 ? await reader.identities(subjects, sought) : [];
  const directory = directoryOf(known.map((identity) => ({ ...identity, papers: 0 })));
  const members = membersByKey(ranking, subjects);
  const keysFound = (name: string): string[] =>
    (shownAs.get(name) ?? exactly(name, directory).map((at) => known[at])).map(
      ({ key }) => members.get(key)?.key ?? key,
    );

  const mistaken = doubtful.filter(({ key, name }) => keysFound(name).some((found) => found !== key));
  const unknown = doubtful.filter(({ name }) => keysFound(name).length === 0);
  const whoIs = ({ key, name }: Named): string =>
    `${quoted(name)} is ${withKey({ key, name: storedNames.get(key) ?? name })}`;
  const adviceFor = ({ key }: Named): string =>
    `Give other commands the key, as in: ${schema.command} explain ${shellWord(key)}` +
    (ranking.name === UNNAMED ? '' : ` --ranking ${ranking.name}`);
  const notes: Caveat[] = [];
  if (mistaken.length > 0) {
    const names = mistaken.length === 1 ? 'a name that also belongs' : 'names that also belong';
    const fact = `The roster uses ${names} to somebody else. Here ${listSome(mistaken.map(whoIs), 'and', Infinity)}.`;
    notes.push({ fact, advice: adviceFor(mistaken[0]) });
  }
  if (unknown.length > 0) {
    const fact = `The roster uses ${counted(unknown.length, 'name')} that dblp does not: ${listMany(unknown.map(whoIs))}.`;
    notes.push({ fact, advice: '--columns name,key lists the keys, which other commands take in place of a name.' });
  }
  return notes;
}
