/** A shipped query about nobody would only print an empty table, so its people and venues are looked up first. */
import { UsageError } from '../../common/errors.js';
import type { Reporter } from '../../common/reporter.js';
import { listed, quoted, shellWord } from '../../common/wording.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import { isPeople, NameError, othersNamed, warnOfSharedName, type NodeCandidate } from '../../names/find-node.js';
import { describeSharer, type NameSharer } from '../../names/shared-names.js';
import { listSome } from '../../names/tell-outcomes.js';
import type { Database } from '../database.js';
import type { Values } from '../query/parameters.js';
import { nodesNamed, storedLookup, type Member } from './find-node.js';

/** The same values, with each name replaced by its node's key. `members` are those of the ranking's roster. */
export async function withKeys(
  database: Database,
  { subjects, venues }: RankedNetwork,
  values: Values,
  reporter: Reporter,
  members?: readonly Member[],
): Promise<Values> {
  const kinds: Partial<Record<string, RankedKind>> = { author: subjects, other: subjects, venue: venues };
  const keyed = { ...values };
  for (const [parameter, value] of Object.entries(values)) {
    const [kind, text] = [kinds[parameter], String(value)];
    if (!kind || text === '') continue;
    const { exact } = await nodesNamed(database, [kind], text, members);
    const people = exact.filter(({ disambiguation }) => !disambiguation);
    const node = people.find(({ key }) => key === text) ?? people[0] ?? exact[0];
    const others = await othersNamed(storedLookup(database), text, node);
    if (node.disambiguation && values.disambiguation !== true) throw pageRefused(parameter, node, others, values);
    warnOfSharedName(text, node, others, reporter);
    if (exact.length > 1 && !isPeople(kind)) {
      const keys = listed(exact.map(({ key }) => key));
      reporter.warn(`${quoted(text)} fits ${keys}. This is ${node.key}; give a key to choose another.`);
    }
    const joined = members?.find(({ name, keys }) => name === text && keys.length > 1 && keys.includes(node.key));
    if (joined) {
      reporter.warn(
        `The roster joins ${listed(joined.keys)} as ${quoted(text)}, but a query reads one author. ` +
          `This is ${node.key}; give a key to choose another.`,
      );
    }
    keyed[parameter] = node.key;
  }
  if (keyed.other && keyed.other === keyed.author) {
    throw new UsageError('The parameters author and other are the same person. Name two people.');
  }
  return keyed;
}

/** The shipped queries leave disambiguation pages out, unless they have the parameter `disambiguation` and it is set. */
function pageRefused(parameter: string, page: NodeCandidate, others: readonly NameSharer[], values: Values): NameError {
  const people = others.filter(({ disambiguation }) => !disambiguation);
  const sentences = [
    `${quoted(page.name)} is a disambiguation page, which pools many people.`,
    people.length > 0
      ? `Did you mean ${listSome(people.map(describeSharer), 'or')}? ` +
        `Give the key, as in --param ${shellWord(`${parameter}=${people[0].key}`)}.`
      : `The graph has no single person of that name; "dblp explain ${shellWord(page.key)}" shows the page's co-authors.`,
    'disambiguation' in values && 'To use the page itself, add --param disambiguation=true.',
  ];
  return new NameError(
    sentences.filter(Boolean).join(' '),
    people.map((person) => ({ ...person, kind: page.kind })),
  );
}
