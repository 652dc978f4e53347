/** A shipped query about nobody would only print an empty table, so its people and venues are looked up first. */
import { UsageError } from '../../common/errors.js';
import type { Reporter } from '../../common/reporter.js';
import { listed, quoted } from '../../common/wording.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import type { Database } from '../database.js';
import type { Values } from '../query/parameters.js';
import { describeNodes, NameError, nodesNamed } from './find-node.js';

/** The same values, with each name or alias replaced by its node's key. */
export async function withKeys(
  database: Database,
  { subjects, venues }: RankedNetwork,
  values: Values,
  reporter: Reporter,
): Promise<Values> {
  const kinds: Partial<Record<string, RankedKind>> = { author: subjects, other: subjects, venue: venues };
  const keyed = { ...values };
  for (const [name, text] of Object.entries(values)) {
    const kind = kinds[name];
    if (kind && text !== '') keyed[name] = await subjectKey(database, kind, String(text), reporter);
  }
  if (keyed.other && keyed.other === keyed.author) {
    throw new UsageError('The parameters author and other are the same person. Name two people.');
  }
  return keyed;
}

/** The shipped queries leave disambiguation pages out, so one cannot be their subject. */
async function subjectKey(database: Database, kind: RankedKind, text: string, reporter: Reporter): Promise<string> {
  const found = await nodesNamed(database, [kind], text);
  const [exact, near] = [found.exact, found.near].map((nodes) => nodes.filter(({ disambiguation }) => !disambiguation));
  if (exact.length === 0) {
    const advice = near.length > 0 ? `Did you mean ${describeNodes(near)}?` : 'Give a name as "dblp report" writes it.';
    throw new NameError(`${quoted(text)} is a disambiguation page, which pools many people. ${advice}`, near);
  }
  if (exact.length > 1) {
    const keys = listed(exact.map(({ key }) => key));
    reporter.warn(`${quoted(text)} fits ${keys}. This is the first, with most papers; give a key to choose another.`);
  }
  return exact[0].key;
}
