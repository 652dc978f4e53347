/** `dblp explain` and `dblp wiki explain`. */
import { UsageError } from '../common/errors.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { checkOptions, refuseWithout } from '../options/check.js';
import { withDefaults, type OptionsOf } from '../options/option.js';
import { EXPLAIN_OPTIONS, WIKI_EXPLAIN_OPTIONS } from '../options/questions.js';
import { renderExplanation } from '../output/explain/render.js';
import { explainTable } from '../output/explain/tables.js';
import { formatTable } from '../output/formats/index.js';
import type { Cells } from '../output/table.js';
import { explainCaveats, warnOfCaveats } from '../results/coverage/caveats.js';
import type { Explanation } from '../results/explain/explanation.js';
import { explanationDocument, type ExplanationDocument } from '../results/explain/parts.js';
import { provenanceForScripts } from '../results/provenance.js';
import { explainScore } from '../results/stored/explain.js';
import { openRanking, withFields } from '../results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { historyOfRanking } from './history.js';
import type { Shown } from './result.js';
import type { Session } from './session.js';

export type ExplainOptions = OptionsOf<typeof EXPLAIN_OPTIONS>;
export type WikiExplainOptions = OptionsOf<typeof WIKI_EXPLAIN_OPTIONS>;

export interface ExplainDocument extends ExplanationDocument {
  /** With `list`: its rows. */
  readonly list?: readonly Cells[];
}

export function explain(session: Session, given: ExplainOptions): Promise<Shown<ExplainDocument, Explanation>> {
  return explainIn(session, DBLP_NETWORK, checkOptions(EXPLAIN_OPTIONS, given));
}

export function wikiExplain(session: Session, given: WikiExplainOptions): Promise<Shown<ExplainDocument, Explanation>> {
  return explainIn(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_EXPLAIN_OPTIONS, given));
}

async function explainIn(
  session: Session,
  network: RankedNetwork,
  options: ExplainOptions,
): Promise<Shown<ExplainDocument, Explanation>> {
  const { ranking, kind, top, list, format } = withDefaults(EXPLAIN_OPTIONS, options);
  refuseWithout(options, 'format', 'list');
  const name = options.name?.trim();
  if (!name) throw new UsageError(`The name is empty. Give one that "${network.schema.command} report" lists.`);
  const open = await withFields(await openRanking(await session.connect(), network, ranking));
  const explanation = await explainScore(open, { name, kind, top }, session.reporter);
  const author = explanation.kind === network.subjects ? explanation.row : undefined;
  warnOfCaveats(explainCaveats(open, author), session.reporter);
  const history = await historyOfRanking({ open }, { command: 'explain', declared: EXPLAIN_OPTIONS, options });
  const document = explanationDocument(explanation, provenanceForScripts(history));
  const { width } = session;
  if (list === undefined) return { document, text: renderExplanation(explanation, width), shown: explanation };

  const table = await explainTable(explanation, list, top);
  await open.reader.confirmUnchanged();
  const rows = table.rows.map((row) => Object.fromEntries(table.columns.map((column) => [column, row[column]])));
  return {
    document: { ...document, list: rows },
    text: formatTable(table, format, { header: true, width }),
    shown: explanation,
  };
}
