/** A network on its way to a file. Nodes and links come in batches, so that its size is not limited by memory. */
export interface Network {
  /** What was ranked, and how. */
  readonly description: string;
  /** One answer for all links, because NetworkX reads no graph that mixes the two. */
  readonly directed: boolean;
  readonly nodeAttributes: readonly Attribute[];
  readonly linkAttributes: readonly Attribute[];
  /** The heading of the roster's column by which the nodes are coloured. It is among their attributes. */
  readonly colourBy?: string;
  nodes(): AsyncIterable<readonly NetworkNode[]>;
  /** Called only once all nodes have been read. */
  links(): AsyncIterable<readonly NetworkLink[]>;
}

export interface Attribute {
  readonly name: string;
  readonly type: 'string' | 'int' | 'double' | 'boolean';
}

/** By attribute name. A node or link has only those of its kind. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | null | undefined>>;

export interface NetworkNode {
  readonly id: string;
  readonly label: string;
  readonly values: AttributeValues;
  /** Where it is in a picture, from 0 to 1 on both axes. */
  readonly point?: { readonly x: number; readonly y: number };
}

export interface NetworkLink {
  readonly source: string;
  readonly target: string;
  readonly weight: number;
  readonly values: AttributeValues;
}

/** All the nodes or links in one list. It stops early, once it has more than `most`. */
export async function unbatched<Item>(
  batches: AsyncIterable<readonly Item[]>,
  most: number = Infinity,
): Promise<Item[]> {
  const all: Item[] = [];
  for await (const batch of batches) {
    for (const item of batch) all.push(item);
    if (all.length > most) break;
  }
  return all;
}
