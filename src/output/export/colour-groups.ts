/** The groups of nodes that share a colour. */
import { groupedBy } from '../../names/members.js';
import { noValueIn } from '../../names/roster-cells.js';
import { ownColumnName } from '../../results/own-columns.js';
import type { NetworkNode } from '../../results/export/network.js';

export interface ColourGroup {
  readonly label: string;
  readonly nodes: readonly NetworkNode[];
  /** It holds those who are in no other group. */
  readonly isRest: boolean;
}

/** By the roster's column with this heading, or else by community. The largest comes first, and the rest last. */
export function colourGroupsOf(nodes: readonly NetworkNode[], heading?: string): ColourGroup[] {
  const column = heading === undefined ? 'community' : ownColumnName(heading);
  const groups = [...groupedBy(nodes, ({ values }) => values[column] ?? null)].map(([value, members]) => ({
    // As on the page, a community is named after its best-ranked member.
    label: value === null ? noValueIn(heading ?? column) : heading === undefined ? members[0].label : String(value),
    nodes: members,
    isRest: value === null,
  }));
  return groups.sort(
    (one, other) => Number(one.isRest) - Number(other.isRest) || other.nodes.length - one.nodes.length,
  );
}
