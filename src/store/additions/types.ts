/** What a user has added to a store. Ids are those of that store, and values are exactly as stored. */
import type { LinkKind, NodeKind } from '../../graph/schema.js';
import type { Named } from './successors.js';

export type Properties = readonly (readonly [name: string, value: unknown])[];

export interface WholeNode {
  readonly id: string;
  readonly labels: readonly string[];
  readonly properties: Properties;
}

export interface WholeLink {
  readonly id: string;
  readonly type: string;
  readonly from: string;
  readonly to: string;
  readonly properties: Properties;
}

/** A kind of node that dblp writes: one of a schema's, or a record. */
export interface OurKind extends Pick<NodeKind, 'label' | 'key' | 'name'> {
  readonly labels: readonly string[];
  readonly properties: readonly string[];
}

/** A node of the user's; or one of ours, with only the labels and properties that the user gave it. */
export interface AddedNode extends WholeNode {
  readonly is: 'node';
  readonly ours?: { readonly kind: OurKind; readonly key: unknown; readonly name: unknown };
}

/** A link of the user's; or one of ours, with all its properties. */
export interface AddedLink extends WholeLink {
  readonly is: 'link';
  readonly ours?: LinkKind;
}

/** An index, or a constraint with its index. */
export interface AddedIndex {
  readonly is: 'index';
  readonly name: string;
  readonly statement: string;
}

/** Something that cannot move to another store. */
export interface Obstacle {
  readonly is: 'obstacle';
  readonly what: string;
}

export type Addition = AddedNode | AddedLink | AddedIndex | Obstacle;

/** `nodes` holds both ends of every link. */
export interface Additions {
  readonly nodes: readonly AddedNode[];
  readonly links: readonly AddedLink[];
  readonly indexes: readonly AddedIndex[];
}

/** A person whose additions followed them to another key. */
export interface Moved {
  readonly from: Named;
  readonly to: Named;
}
