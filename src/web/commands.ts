/** The commands that only read. A request can call these, and no others. */
import { conflicts } from '../api/conflicts.js';
import { experts } from '../api/experts.js';
import { explain, wikiExplain } from '../api/explain.js';
import { exportNetwork, wikiExport } from '../api/export.js';
import { fields } from '../api/fields.js';
import { groups } from '../api/groups.js';
import { papers } from '../api/papers.js';
import { isQueryName, query } from '../api/query.js';
import { report, wikiReport } from '../api/report.js';
import { checkRoster } from '../api/roster.js';
import { search } from '../api/search.js';
import { status } from '../api/status.js';
import { listed, quoted } from '../common/wording.js';
import { STANDARD_INPUT } from '../input/files.js';
import { GROUPS_OPTIONS } from '../options/groups.js';
import * as questions from '../options/questions.js';
import { REPORT_OPTIONS, WIKI_REPORT_OPTIONS } from '../options/report.js';
import { CONFLICTS_OPTIONS, EXPERTS_OPTIONS } from '../options/reviewers.js';
import { Refusal } from './refusal.js';

export const COMMANDS = {
  status: { job: status, declared: {} },
  report: { job: report, declared: REPORT_OPTIONS },
  explain: { job: explain, declared: questions.EXPLAIN_OPTIONS },
  search: { job: search, declared: questions.SEARCH_OPTIONS },
  papers: { job: papers, declared: questions.PAPERS_OPTIONS },
  conflicts: { job: conflicts, declared: CONFLICTS_OPTIONS },
  experts: { job: experts, declared: EXPERTS_OPTIONS },
  groups: { job: groups, declared: GROUPS_OPTIONS },
  roster: { job: checkRoster, declared: questions.ROSTER_OPTIONS },
  fields: { job: fields, declared: questions.FIELDS_OPTIONS },
  query: { job: query, declared: questions.QUERY_OPTIONS },
  export: { job: exportNetwork, declared: questions.EXPORT_OPTIONS },
  'wiki report': { job: wikiReport, declared: WIKI_REPORT_OPTIONS },
  'wiki explain': { job: wikiExplain, declared: questions.WIKI_EXPLAIN_OPTIONS },
  'wiki export': { job: wikiExport, declared: questions.WIKI_EXPORT_OPTIONS },
} as const;

export type CommandName = keyof typeof COMMANDS;
export type ResultOf<Name extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[Name]['job']>>;

const NAMES = Object.keys(COMMANDS) as CommandName[];

export function pathOf(command: CommandName): string {
  return command.replace(' ', '/');
}

/** `wiki/report` may also be written as the library writes it. */
export function commandAt(path: string): CommandName {
  const formOf = (text: string): string => text.replace(/[ /-]/g, '').toLowerCase();
  const found = NAMES.find((name) => formOf(name) === formOf(path));
  if (found) return found;
  throw new Refusal(404, `The explorer has no command ${quoted(path)}. It has ${listed(NAMES.map(pathOf))}.`);
}

/** What the declarations cannot say: these arguments may be Cypher, or stand for standard input. */
export function refuseArguments(command: CommandName, options: Readonly<Record<string, unknown>>): void {
  if (command === 'query' && (options.write || (options.query !== undefined && !isQueryName(String(options.query)))))
    throw new Refusal(400, 'The explorer runs only the shipped queries, by name. For your own, run "dblp query".');
  if (command === 'experts' && options.text === STANDARD_INPUT)
    throw new Refusal(400, 'The explorer reads no standard input. Give a title or an abstract.');
}
