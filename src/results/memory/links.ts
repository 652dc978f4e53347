/** The links of a ranking that is held in memory, under its years and weights. */
import type { Graph } from '../../graph/graph.js';
import type { RankedKind, RankedLinkKind } from '../../graph/ranked-network.js';
import { weightProperty } from '../../rank/link-values.js';
import { LinkValues } from '../../rank/memory/link-values.js';
import {
  directionRuleOf,
  integersOf,
  linksOf,
  visitLinks,
  type DirectionRule,
} from '../../rank/memory/ranked-links.js';
import { RowsBuilder, type Rows } from '../../rank/memory/rows.js';
import type { RankPlan } from '../../rank/plan.js';
import { byFlow } from '../flows.js';
import type { FoundLinks, JoiningLink, LinkEnd, WaySearch } from '../reader.js';
import { highestFirst } from '../row-order.js';
import type { RankedNodes } from './ranked-nodes.js';

const LINKS_AT_ONCE = 5000;

/** A link, seen from one end. `node` is at the other. */
export interface Neighbour {
  readonly node: number;
  readonly papers: number;
  readonly weight: number;
}

export class RankedLinks {
  private readonly values: LinkValues;
  private readonly rule: DirectionRule | undefined;
  private byEnd?: Promise<Rows>;

  constructor(
    private readonly graph: Graph,
    private readonly plan: RankPlan,
    readonly kind: RankedLinkKind,
    private readonly nodesOf: (kind: RankedKind) => RankedNodes,
  ) {
    this.values = new LinkValues(kind, plan);
    this.rule = directionRuleOf(graph, plan, kind);
  }

  /** The links that start at a node. */
  from(start: number): Neighbour[] {
    const links = linksOf(this.graph, this.kind).from(start);
    const found: Neighbour[] = [];
    for (let link = 0; link < links.count; link++) {
      const papers = this.values.papers(links, link);
      if (papers > 0)
        found.push({ node: links.targets[link], papers, weight: this.values.weight(links, link, papers) });
    }
    return found;
  }

  /** The years of the papers on those links. */
  yearsFrom(start: number): number[] {
    const links = linksOf(this.graph, this.kind).from(start);
    return Array.from({ length: links.count }, (_, link) => this.values.years(links, link)).flat();
  }

  /** The links of which a node is the given end. */
  async at(node: number, end: WaySearch['end']): Promise<Neighbour[]> {
    if (end === 'start') return this.from(node);
    const { offsets, nodes, papers, weights } = await (this.byEnd ??= this.indexByEnd());
    const found = end === 'either' ? this.from(node) : [];
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++)
      found.push({ node: nodes[entry], papers: papers![entry], weight: weights?.[entry] ?? 1 });
    return found;
  }

  async along({ kind, other, nodes, end, direction, among, limit }: WaySearch): Promise<FoundLinks[]> {
    const [own, others] = [this.nodesOf(kind), this.nodesOf(other)];
    const wanted = among && new Set(others.withKeys(among));
    const senders = direction === 'in' ? others : own;
    const answers: FoundLinks[] = [];
    for (const node of own.withKeys(nodes.map(({ key }) => key))) {
      const flows = (await this.at(node, end)).flatMap((link) => {
        const [sender, receiver] = direction === 'in' ? [link.node, node] : [node, link.node];
        if (wanted?.has(link.node) === false || this.rule?.(sender, receiver) === false) return [];
        const flow = (this.plan.settings.damping * senders.scores[sender] * link.weight) / senders.outWeights[sender];
        return [{ link, flow }];
      });
      // A hub has hundreds of thousands of links: only those that reach the limit are named.
      const least = Float64Array.from(flows, ({ flow }) => flow).sort()[Math.max(0, flows.length - limit)];
      const largest = flows.filter(({ flow }) => highestFirst(flow, least) <= 0);
      const links = largest.map(({ link, flow }) => linkEnd(others, link, flow));
      links.sort(byFlow).splice(limit);
      const total = flows.reduce((sum, { flow }) => sum + flow, 0);
      answers.push({ key: own.key(node), links, count: flows.length, total });
    }
    return answers;
  }

  async *every(withDisambiguation: boolean): AsyncGenerator<JoiningLink[]> {
    const { kind, rule } = this;
    const [starts, ends] = [this.nodesOf(kind.from), this.nodesOf(kind.to)];
    let batch: JoiningLink[] = [];
    for (let start = 0; start < starts.table.size; start++) {
      if (!withDisambiguation && starts.isDisambiguation(start)) continue;
      for (const { node: end, papers, weight } of this.from(start)) {
        if (!withDisambiguation && ends.isDisambiguation(end)) continue;
        const link = { kind, from: starts.key(start), to: ends.key(end), papers: kind.weights && papers, weight };
        if (rule?.(start, end) ?? true) batch.push(link);
        if (rule?.(end, start)) batch.push({ ...link, from: link.to, to: link.from });
      }
      if (batch.length < LINKS_AT_ONCE) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }

  /** The graph gives links by their start only. Plain lists never ask for the other end, so this waits until asked. */
  private async indexByEnd(): Promise<Rows> {
    const { graph, plan, kind } = this;
    const keep = { papers: true, weights: weightProperty(kind, plan.settings) !== undefined };
    const rows = new RowsBuilder(integersOf(graph, kind.to, kind.degrees[1]), keep);
    await visitLinks(graph, plan, kind, (start, end, papers, weight) => rows.add(end, start, weight, papers));
    return rows.finish();
  }
}

function linkEnd(nodes: RankedNodes, { node, papers, weight }: Neighbour, flow: number): LinkEnd {
  const [key, name, score] = [nodes.key(node), nodes.name(node), nodes.scores[node]];
  return { key, name, score, disambiguation: nodes.isDisambiguation(node), papers, weight, flow };
}
