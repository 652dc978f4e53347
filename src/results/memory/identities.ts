import { columnOf, type NodeTable, type TextListColumn } from '../../graph/graph.js';
import { NodeTexts } from '../../graph/node-texts.js';
import type { Identity } from '../reader.js';

export function findIdentities(table: NodeTable, texts: readonly string[]): Identity[] {
  const nodes = new NodeTexts(table);
  const { keys, names } = nodes;
  const aliases = table.kind.properties.includes('aliases')
    ? (columnOf(table, 'aliases') as TextListColumn)
    : undefined;
  // Names and aliases are in one pool.
  const [keyIds, nameIds] = [keys, names].map(({ pool }) => new Set(texts.map((text) => pool.find(text))));
  const found: Identity[] = [];
  for (let row = 0; row < table.size; row++) {
    let isWanted = keyIds.has(keys.ids[row]) || nameIds.has(names.ids[row]);
    if (aliases)
      for (let at = aliases.offsets[row]; at < aliases.offsets[row + 1]; at++)
        isWanted ||= nameIds.has(aliases.ids[at]);
    if (!isWanted) continue;
    const own = aliases ? nodes.texts('aliases', row) : [];
    found.push({
      key: nodes.key(row),
      name: nodes.name(row),
      aliases: own,
      disambiguation: nodes.isDisambiguation(row),
    });
  }
  return found;
}
