/** `dblp explain` and `dblp wiki explain`. */
import { UsageError } from '../common/errors.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { checkOptions } from '../options/check.js';
import { withDefaults, type OptionsOf } from '../options/option.js';
import { EXPLAIN_OPTIONS, WIKI_EXPLAIN_OPTIONS } from '../options/questions.js';
import { renderExplanation } from '../output/explain/render.js';
import { explainCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import { explanationDocument, type ExplanationDocument } from '../results/explain/parts.js';
import { provenanceForScripts } from '../results/provenance.js';
import { explainScore } from '../results/stored/explain.js';
import { openRanking, withFields } from '../results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { historyOfRanking } from './history.js';
import type { Result } from './result.js';
import type { Session } from './session.js';

export type ExplainOptions = OptionsOf<typeof EXPLAIN_OPTIONS>;
export type WikiExplainOptions = OptionsOf<typeof WIKI_EXPLAIN_OPTIONS>;

export function explain(session: Session, given: ExplainOptions): Promise<Result<ExplanationDocument>> {
  return explainIn(session, DBLP_NETWORK, checkOptions(EXPLAIN_OPTIONS, given));
}

export function wikiExplain(session: Session, given: WikiExplainOptions): Promise<Result<ExplanationDocument>> {
  return explainIn(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_EXPLAIN_OPTIONS, given));
}

async function explainIn(
  session: Session,
  network: RankedNetwork,
  options: ExplainOptions,
): Promise<Result<ExplanationDocument>> {
  const { ranking, kind, top } = withDefaults(EXPLAIN_OPTIONS, options);
  const name = options.name?.trim();
  if (!name) throw new UsageError(`The name is empty. Give one that "${network.schema.command} report" lists.`);
  const open = await withFields(await openRanking(await session.connect(), network, ranking));
  const explanation = await explainScore(open, { name, kind, top }, session.reporter);
  const author = explanation.kind === network.subjects ? explanation.row : undefined;
  warnOfCaveats(explainCaveats(open, author), session.reporter);
  const history = await historyOfRanking({ open }, { command: 'explain', declared: EXPLAIN_OPTIONS, options });
  return {
    document: explanationDocument(explanation, provenanceForScripts(history)),
    text: renderExplanation(explanation, session.width),
  };
}
