/** `dblp explain` and `dblp wiki explain`. */
import { UsageError } from '../common/errors.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { renderExplanation } from '../output/explain/render.js';
import { DEFAULT_LINKS_EXPLAINED, KIND_CHOICES } from '../results/columns.js';
import { explanationDocument, type ExplanationDocument } from '../results/explain/parts.js';
import { explainScore } from '../results/stored/explain.js';
import { openRanking, withFields } from '../results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { anyText, checkOptions, oneOf, wholeNumber, type OptionsOf } from './options/check.js';
import { rankingName } from './options/common.js';
import type { Result } from './result.js';
import type { Session } from './session.js';

const WIKI_EXPLAIN_FIELDS = {
  /** A name, alias, key or title. */
  name: anyText,
  ranking: rankingName,
  /** How many of the largest links to list, in and out. */
  top: wholeNumber(1),
};
const EXPLAIN_FIELDS = { ...WIKI_EXPLAIN_FIELDS, kind: oneOf(KIND_CHOICES) };

export type ExplainOptions = OptionsOf<typeof EXPLAIN_FIELDS>;
export type WikiExplainOptions = OptionsOf<typeof WIKI_EXPLAIN_FIELDS>;

export function explain(session: Session, given: ExplainOptions): Promise<Result<ExplanationDocument>> {
  return explainIn(session, DBLP_NETWORK, checkOptions(EXPLAIN_FIELDS, given));
}

export function wikiExplain(session: Session, given: WikiExplainOptions): Promise<Result<ExplanationDocument>> {
  return explainIn(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_EXPLAIN_FIELDS, given));
}

async function explainIn(
  session: Session,
  network: RankedNetwork,
  { ranking, kind, top = DEFAULT_LINKS_EXPLAINED, ...options }: ExplainOptions,
): Promise<Result<ExplanationDocument>> {
  const name = options.name?.trim();
  if (!name) throw new UsageError(`The name is empty. Give one that "${network.schema.command} report" lists.`);
  const open = await withFields(await openRanking(await session.connect(), network, ranking));
  const explanation = await explainScore(open, { name, kind, top }, session.reporter);
  return { document: explanationDocument(explanation), text: renderExplanation(explanation, session.width) };
}
