/** VOSviewer's JSON: https://app.vosviewer.com/docs/file-types/json-file-type/ */
import { printableJson } from '../../common/printable.js';
import { COLUMNS } from '../../results/column-table.js';
import { unbatched, type Attribute, type Network, type NetworkNode } from '../../results/export/network.js';
import { capitalised } from '../cells.js';
import { html } from '../html/markup.js';
import { FRAME } from '../html/layout/frame.js';
import { colourGroupsOf, type ColourGroup } from './colour-groups.js';
import { pairsOf } from './pairs.js';

/** VOSviewer refuses a file with fewer items, or more clusters. */
export const FEWEST_ITEMS: number = 3;
const MOST_CLUSTERS = 1000;

/** The colour that VOSviewer gives to an item in no cluster. */
const GREY = '#cccccc';

/** VOSviewer takes every key that holds the word "score" for a score, so ours has another name. */
const keyOf = (name: string): string =>
  name === 'score' ? 'PageRank' : capitalised(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));

/** Weights size a node, and scores colour it. */
const isWeight = (name: string): boolean => name === 'score' || COLUMNS[name]?.unit !== undefined;

/** A description is HTML, in which VOSviewer also replaces any `{word}` within one piece of text. */
function asDescription(lines: readonly string[]): string {
  return lines.map((line) => html`<div>${line}</div>`.source.replaceAll('{', '{<wbr>')).join('');
}

function itemOf({ id, label, values, point }: NetworkNode, attributes: readonly Attribute[], cluster: number): object {
  const weights: Record<string, number> = {};
  const scores: Record<string, number> = {};
  const lines: string[] = [];
  for (const { name, type } of attributes) {
    const value = values[name] ?? undefined;
    // Every item must have every weight, but may lack a score.
    if (isWeight(name)) weights[keyOf(name)] = Number(value ?? 0);
    if (value === undefined || value === false) continue;
    if (type === 'string' || type === 'boolean' || name === 'community') lines.push(`${name}: ${value}`);
    else scores[keyOf(name)] = Number(value);
  }
  // Its vertical axis points up.
  const position = point && { x: (point.x * FRAME.width) / FRAME.height, y: 1 - point.y };
  return { id, label, description: asDescription(lines) || undefined, ...position, cluster, weights, scores };
}

function withinLimit(groups: readonly ColourGroup[]): readonly ColourGroup[] {
  if (groups.length <= MOST_CLUSTERS) return groups;
  const others = groups.slice(MOST_CLUSTERS - 1).flatMap(({ nodes }) => nodes);
  return [...groups.slice(0, MOST_CLUSTERS - 1), { label: '(all others)', nodes: others, isRest: true }];
}

function* listOf<Item>(
  name: string,
  items: readonly Item[],
  entryOf: (item: Item, at: number) => object,
): Generator<string> {
  yield `"${name}": [`;
  for (let from = 0; from < items.length; from += 5000) {
    const lines = items.slice(from, from + 5000).map((item, at) => `\n${printableJson(entryOf(item, from + at))}`);
    yield `${from > 0 ? ',' : ''}${lines.join()}`;
  }
  yield '\n]';
}

/** The network must have its communities. */
export async function* vosviewer(network: Network): AsyncIterable<string> {
  const nodes = await unbatched(network.nodes());
  const ties = pairsOf(nodes, await unbatched(network.links()), ({ weight }) => weight);
  const groups = withinLimit(colourGroupsOf(nodes, network.colourBy));
  const clusters = new Map(groups.flatMap((group, at) => group.nodes.map((node) => [node, at + 1])));
  const config = groups.at(-1)?.isRest && {
    color_schemes: { cluster_colors: [{ cluster: groups.length, color: GREY }] },
  };
  const info = { title: 'dblp', description: asDescription([network.description]) };
  yield '{"network": {\n';
  yield* listOf('items', nodes, (node) => itemOf(node, network.nodeAttributes, clusters.get(node)!));
  yield ',\n';
  yield* listOf('links', ties, ({ a, b, weight }) => ({
    source_id: nodes[a].id,
    target_id: nodes[b].id,
    strength: weight,
  }));
  yield ',\n';
  yield* listOf('clusters', groups, ({ label }, at) => ({ cluster: at + 1, label }));
  yield `},\n"config": ${printableJson(config || {})},\n"info": ${printableJson(info)}}\n`;
}
