/** Which colours the dots have: those of their communities, or those of their values in a column of the roster. */
import { counted, formatCount } from '../../common/wording.js';
import { groupedBy } from '../../names/members.js';
import { noValueIn } from '../../names/roster-cells.js';
import type { Colouring, Listing } from '../../results/page/page.js';
import { COLOURS, type Colour, type Named } from './browser/data.js';
import type { Layout } from './layout/lay-out.js';

export interface LegendEntry extends Named {
  readonly colour: Colour;
  /** What follows the name, such as the number of its people. */
  readonly count: string;
  /** Positions among the listing's entries, and then its others. */
  readonly nodes: readonly number[];
}

export interface Colours {
  /** What the colours stand for. */
  readonly heading: string;
  readonly isByColumn: boolean;
  readonly legend: readonly LegendEntry[];
  readonly sentences: readonly (string | false)[];
}

export function communityColours(listing: Listing, { communities }: Layout): Colours {
  return {
    heading: 'Communities',
    isByColumn: false,
    legend: communities.slice(0, COLOURS).map((nodes, colour) => {
      const { name, disambiguation } = listing.entries[nodes[0]];
      return { name, disambiguation, colour, nodes, count: `+${formatCount(nodes.length - 1)}` };
    }),
    sentences: [
      communities.length > 0 && 'Colours are closely linked communities, each named after its best-ranked member.',
      communities.length > COLOURS && `Only the ${COLOURS} largest have a colour.`,
    ],
  };
}

/** The colour of the value at each place of an order. An empty cell is grey, and uses up none. */
export function coloursInOrder(heading: string, values: readonly string[]): Map<string, Colour> {
  const named = values.filter((value) => value !== noValueIn(heading));
  const colours = named.map((value, at): [string, Colour] => [value, at < COLOURS ? at : 'other']);
  return new Map([...colours, [noValueIn(heading), 'none']]);
}

export function columnColours({ entries, others }: Listing, { heading, values, order }: Colouring): Colours {
  const pairs = [...entries, ...others].flatMap(({ key }, node) => {
    const own = values.get(key) ?? [];
    return (own.length > 0 ? own : [noValueIn(heading)]).map((value) => ({ value, node }));
  });
  // The sort is stable, so of two equally common values, that of the better-ranked person comes first.
  const commonest = [...groupedBy(pairs, ({ value }) => value)].sort(([, a], [, b]) => b.length - a.length);
  const colourOf = coloursInOrder(heading, order ?? commonest.map(([value]) => value));
  const byColour = groupedBy(pairs, ({ value }) => colourOf.get(value));
  const uncoloured = new Set(byColour.get('other')?.map(({ value }) => value)).size;
  const legend = [...new Set(colourOf.values())].flatMap((colour): LegendEntry[] => {
    const found = byColour.get(colour);
    if (!found) return [];
    const nodes = [...new Set(found.map(({ node }) => node))];
    const name = colour === 'other' && uncoloured > 1 ? counted(uncoloured, 'other') : found[0].value;
    return [{ name, colour, nodes, count: `(${formatCount(nodes.filter((node) => node < entries.length).length)})` }];
  });
  return {
    heading,
    isByColumn: true,
    legend,
    sentences: [
      `Colours go by “${heading}”, and the legend counts the people shown.`,
      uncoloured > 1 && `Only the ${order ? `first ${COLOURS}` : `${COLOURS} commonest`} have a colour of their own.`,
      pairs.length > entries.length + others.length && 'Someone who has several has a divided dot, and counts in each.',
    ],
  };
}
