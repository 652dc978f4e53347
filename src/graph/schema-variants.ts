/** One data set need not hold all that its schema describes: the optional kinds, or a property that the user had first. */
import type { Graph } from './graph.js';
import type { NodeKind, Schema } from './schema.js';

/** The schema with its optional kinds among the others. */
export function withOptionalKinds(schema: Schema): Schema {
  const { optional } = schema;
  if (optional === undefined) return schema;
  return { ...schema, nodes: [...schema.nodes, ...optional.nodes], links: [...schema.links, ...optional.links] };
}

export function isOptionalKind({ optional }: Schema, { plural }: { readonly plural: string }): boolean {
  return optional !== undefined && [...optional.nodes, ...optional.links].some((kind) => kind.plural === plural);
}

/** The properties of the main kind that release 1.0.0 did not write, and that a user may therefore have chosen too. */
export function newerProperties({ main }: Schema): string[] {
  return [...(main.details ?? []), ...(main.derived ?? [])];
}

/** The schema without these properties of its main kind. */
export function withoutProperties(schema: Schema, dropped: readonly string[]): Schema {
  if (dropped.length === 0) return schema;
  const main = { ...schema.main, properties: schema.main.properties.filter((name) => !dropped.includes(name)) };
  const replaced = (kind: NodeKind): NodeKind => (kind === schema.main ? main : kind);
  const links = schema.links.map((kind) => ({ ...kind, from: replaced(kind.from), to: replaced(kind.to) }));
  return { ...schema, main, nodes: schema.nodes.map(replaced), links };
}

export function graphWithoutProperties(graph: Graph, dropped: readonly string[]): Graph {
  const schema = withoutProperties(graph.schema, dropped);
  const nodes = graph.nodes.map((table, at) => {
    const kind = schema.nodes[at];
    return {
      ...table,
      kind,
      columns: kind.properties.map((name) => table.columns[table.kind.properties.indexOf(name)]),
    };
  });
  return { ...graph, schema, nodes, links: graph.links.map((table, at) => ({ ...table, kind: schema.links[at] })) };
}
