/**
 * What a user's query could do to a data set, judged from the writing operators of its plan. The answer only decides
 * what is compared before and after the query, so it errs towards "could": a false yes costs time and nothing else.
 */
import type { Plan } from 'neo4j-driver';
import type { Schema } from '../../graph/schema.js';
import { DEPARTED, ourLabels, ourProperties, RECORDS } from '../ownership.js';

/** What has to be compared to tell whether a query edited a data set. */
export interface WriteScope {
  /** The numbers of nodes and links, and the records of the load and its rankings. */
  readonly counts: boolean;
  readonly nodes: boolean;
  readonly links: boolean;
}

export const ANYTHING: WriteScope = { counts: true, nodes: true, links: true };

const WRITING_OPERATOR = /Set|Remove|Create|Merge|Foreach|Delete|ProcedureCall/;
/** Any assignment but a plain `.name = value`, such as `n += map` or `n[name] = value`. */
const UNNAMED_PROPERTIES = / \+?= (?<!\.\w+ = )/;
/** `:$(name)` is a label or type that the plan does not name, and a quoted name may imitate any other text. */
const UNREADABLE = /\$(all|any)?\(|[`\\]/;
/** Within these, a plan shows `n[name]` as `n.name`, so only the query's text tells them apart. */
const MISLEADING_OPERATOR = /Foreach|Merge/;
/** A bracket that does not open a relationship, or an escape that could stand for one. */
const POSSIBLE_SUBSCRIPT = /(?<!-)\[|\\/;

/** `ranked` names the properties of the stored rankings. */
export function writeScopeOf(query: string, plan: Plan, schema: Schema, ranked: readonly string[]): WriteScope {
  const writers = operatorsOf(plan).filter(({ operatorType }) => WRITING_OPERATOR.test(operatorType));
  const detailsOf = ({ arguments: given }: Plan): string => given.Details ?? '';
  const procedures = writers.filter(({ operatorType }) => operatorType.startsWith('ProcedureCall')).map(detailsOf);
  // GDS writes properties to nodes and adds relationships, but leaves the existing relationships alone.
  if (procedures.some((call) => !call.startsWith('gds.'))) return ANYTHING;

  const text = writers.map((operator) => `${operator.operatorType} ${detailsOf(operator)}`).join('\n');
  if (UNREADABLE.test(text)) return ANYTHING;
  const mayHide = (one: Plan): boolean => MISLEADING_OPERATOR.test(one.operatorType) && detailsOf(one).includes('SET ');
  if (writers.some(mayHide) && POSSIBLE_SUBSCRIPT.test(query)) return ANYTHING;
  const mentions = (before: string, names: readonly string[]): boolean =>
    names.some((name) => new RegExp(`${before}${name}\\b`).test(text));
  const unnamedOn = (other: string): boolean =>
    writers.some((one) => !one.operatorType.includes(other) && UNNAMED_PROPERTIES.test(detailsOf(one)));
  const deletes = /delete/i.test(text);
  const ourTypes = mentions(
    ':',
    schema.links.map(({ type }) => type),
  );

  const nodes =
    procedures.length > 0 ||
    unnamedOn('Relationship') ||
    mentions('[:&]', schema.nodes.flatMap(ourLabels)) ||
    mentions(
      '\\.',
      schema.nodes.flatMap((kind) => ourProperties(kind, ranked)),
    );
  const links =
    unnamedOn('Node') ||
    (deletes && ourTypes) ||
    mentions(
      '\\.',
      schema.links.flatMap(({ properties }) => properties),
    );
  const records = RECORDS.some(({ label, properties }) => mentions('[:&]', [label]) || mentions('\\.', properties));
  return { counts: nodes || links || deletes || ourTypes || records || mentions('[:&]', [DEPARTED]), nodes, links };
}

function operatorsOf(plan: Plan): Plan[] {
  return [plan, ...plan.children.flatMap(operatorsOf)];
}
